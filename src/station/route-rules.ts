import type { JsonPath } from '../files/problem';
import { phrase } from '../text/phrase';
import type { StationDraft } from './draft';
import type { Position, RoutePlan } from './model';
import { nameKey } from './names';

/** Applies the file's exceptions to the derived routes. */
export function applyRouteRules(draft: StationDraft, derived: RoutePlan[]) {
  const forbidden = new Set<RoutePlan>();
  const preferred = new Set<RoutePlan>();
  draft.data.routes?.forEach((rule, index) => {
    const path = ['routes', index];
    const from = draft.find('signal', rule.from, [...path, 'from']);
    const via = (rule.via ?? []).flatMap((name, at) => draft.find('section', name, [...path, 'via', at]) ?? []);
    if (!from) return;
    const matching = derived.filter(
      (plan) =>
        plan.from === from &&
        nameKey(plan.target.name) === nameKey(rule.to) &&
        plan.kind === (rule.kind ?? plan.kind) &&
        via.every((section) => plan.sections.includes(section)),
    );
    if (matching.length === 0)
      draft.report(path, phrase('station.ruleMatchesNothing', { from: rule.from, to: rule.to }));
    for (const plan of matching) {
      if (rule.forbid) forbidden.add(plan);
      if (rule.prefer) preferred.add(plan);
    }
    for (const [name, need] of Object.entries(rule.flank ?? {})) {
      addFlank(draft, matching, name, need, [...path, 'flank', name]);
    }
  });
  return { plans: derived.filter((plan) => !forbidden.has(plan)), preferred };
}

/** An added element names no section, so it stays locked for as long as the route's target does. */
function addFlank(draft: StationDraft, plans: RoutePlan[], name: string, need: Position | 'stop', path: JsonPath) {
  const element = draft.find(need === 'stop' ? 'signal' : 'points', name, path);
  if (!element) return;
  for (const plan of plans) {
    const section = plan.target;
    const contradicts =
      element.kind === 'signal'
        ? element === plan.from || element.type === 'block'
        : [...plan.points, ...plan.flankPoints].some((own) => own.points === element && own.position !== need);
    if (contradicts) return draft.report(path, phrase('station.flankContradicts', { name }));
    if (element.kind === 'signal') plan.flankSignals.push({ signal: element, section });
    else if (need !== 'stop')
      plan.flankPoints.push(...element.coupled.map((points) => ({ points, position: need, section })));
  }
}
