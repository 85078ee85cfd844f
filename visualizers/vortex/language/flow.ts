// Finds functions that can end without returning a value.
import type { Step } from './checked.js';

/** Whether these steps can leave the loop or switch that they are the body of. */
function canBreak(steps: Step[]): boolean {
  return steps.some(
    (step) => step.kind === 'break' || (step.kind === 'if' && (canBreak(step.yes) || canBreak(step.no))),
  );
}

function canContinue(steps: Step[]): boolean {
  return steps.some((step) => {
    if (step.kind === 'if') return canContinue(step.yes) || canContinue(step.no);
    return (
      step.kind === 'continue' || (step.kind === 'switch' && step.cases.some(({ body }) => canContinue(body)))
    );
  });
}

function canPass(step: Step): boolean {
  switch (step.kind) {
    case 'return':
      return false;
    case 'if':
      return canReachEnd(step.yes) || canReachEnd(step.no);
    case 'loop': {
      const { condition, body, testsLast } = step;
      const isEndless = !condition || (condition.kind === 'literal' && condition.value === true);
      const reachesTest = !testsLast || canReachEnd(body) || canContinue(body);
      return canBreak(body) || (!isEndless && reachesTest);
    }
    case 'switch': {
      const { cases } = step;
      const canLeave = cases.every(({ label }) => label) || cases.some(({ body }) => canBreak(body));
      return canLeave || canReachEnd(cases.at(-1)?.body ?? []);
    }
    default:
      return true;
  }
}

export const canReachEnd = (steps: Step[]): boolean => steps.every(canPass);
