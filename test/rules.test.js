import { describe, test } from 'vitest';
import { stagePlay } from './duty-plays.js';
import { checkRule, rulesByFile } from './rule-plays.js';

describe.each(rulesByFile)('%s', (_, rules) => {
  test.each(rules.map((rule) => [rule.title, rule]))('%s', (_, rule) => checkRule(rule, stagePlay(rule)));
});
