/** Every change goes through here: it is shown first if it could surprise, and offers Undo. */

import { call, describeFailure, type Done, type Proposal } from '$/api';
import { ask } from '$/components/ask';
import { attempt, toast } from '$/components/toast.svelte';
import { t } from '$/text';

interface Manner {
  /** The plan is on screen already, and the click that led here agreed to it. */
  agreed?: Proposal;
  /** The label of the button that agrees. */
  confirm?: string;
}

/**
 * Makes a plan and applies it. Gives nothing if the person declines, or if it fails, which it says.
 * A plan whose files changed in the meantime is made again, and then always shown.
 */
export function carryOut(plan: () => Promise<Proposal>, manner: Manner = {}) {
  return attempt(async (): Promise<Done | undefined> => {
    for (let again = false; ; again = true) {
      const agreed = again ? undefined : manner.agreed;
      const proposal = agreed ?? (await plan());
      const notes = proposal.notes.map(({ text }) => text);
      if (proposal.id === null) {
        return void toast({ message: notes.join(' ') || t('ui-nothing-to-change') });
      }
      const shown = again || (proposal.asks && !agreed);
      if (shown) {
        const { default: PlanDialog } = await import('./PlanDialog.svelte');
        if (!(await ask(PlanDialog, { proposal, again, confirm: manner.confirm }))) return;
      }
      try {
        const done = await call('apply', { proposal: proposal.id });
        toast({
          message: [
            t('ui-change-done', { title: done.title }),
            ...(shown || agreed ? [] : notes),
          ].join(' '),
          action: { label: t('ui-undo'), run: () => undo(done.id) },
        });
        return done;
      } catch (error) {
        if (describeFailure(error).kind !== 'stale') throw error;
      }
    }
  });
}

/** Without an id, the newest change that is still in force. */
export function undo(id: number | null): Promise<Done | undefined> {
  return carryOut(() => call('plan_undo', { id }), { confirm: t('ui-undo') });
}
