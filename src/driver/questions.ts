/** What a driver puts to the dispatcher, and cannot settle alone. */
import type { Train } from '../field/train';
import { phrase } from '../text/phrase';
import type { CallTopic, TrafficInput } from './input';
import { positionOf } from './places';
import { driverSays } from './radio';
import { driverOf, type Question, type RunningTraffic } from './state';

/** `stands`: the train does not move until it is answered. */
export const QUESTIONS: Record<Question, { answers: CallTopic[]; stands: boolean }> = {
  shuntOffered: { answers: ['endShunting', 'permitShunting'], stands: true },
  rejected: { answers: ['chooseLevel', 'wait'], stands: true },
  nextMove: { answers: ['awaitOrder', 'chooseLevel'], stands: true },
  setBack: { answers: ['setBack', 'wait'], stands: true },
  noTransition: { answers: ['stopAt'], stands: false },
  nationalSystem: { answers: ['stopAt'], stands: false },
};

const answersTo = (train: string, question: Question): TrafficInput[] =>
  QUESTIONS[question].answers.map((topic) => ({ cmd: 'radioCall', train, topic }));

export function ask(run: RunningTraffic, train: Train, topic: Question): void {
  const driver = driverOf(run, train);
  if (driver.question?.topic === topic) return;
  driver.question = { topic, sinceMs: run.nowMs };
  const text = phrase(`question.${topic}`, { place: positionOf(run, train) });
  driverSays(run, train.number, text, answersTo(train.number, topic));
}
