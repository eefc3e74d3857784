/** What the person has chosen from one download, and where it is to go. */

import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import { call, type AddOrder, type ClashAnswer, type OfferRow, type OfferView } from '$/api';
import { carryOut } from '$/changes';
import { ask } from '$/components/ask';
import { overview } from '$/shell/overview';
import { t } from '$/text';

export class Basket {
  readonly download: number;
  offer: OfferView;
  /** Null for every project. */
  project = $state<string | null>(null);
  busy = $state(false);
  readonly leftOut = new SvelteSet<string>();
  readonly clashes = new SvelteMap<number, ClashAnswer>();
  readonly #ticked = new SvelteSet<number>();
  #closed = false;

  readonly picks: OfferRow[];
  readonly assistants = $derived(
    (overview.value?.assistants ?? []).map(({ id }) => id).filter((id) => !this.leftOut.has(id)),
  );
  readonly lacksAssistant = $derived(this.leftOut.size > 0 && this.assistants.length === 0);

  static async open(download: number): Promise<Basket> {
    return new Basket(download, await call('offer', { download, project: null }));
  }

  constructor(download: number, offer: OfferView) {
    this.download = download;
    this.offer = $state.raw(offer);
    this.picks = $derived(this.offer.skills.filter((row) => this.has(row)));
    for (const row of offer.skills) if (row.meant) this.#ticked.add(row.number);
  }

  get ready(): boolean {
    return this.picks.length > 0 && !this.lacksAssistant;
  }

  /** A clash counts only once the person has said what becomes of the skill that they have. */
  has({ number, presence }: OfferRow): boolean {
    return this.#ticked.has(number) && (presence !== 'clash' || this.clashes.has(number));
  }

  order(accepted: number[] = []): AddOrder {
    const picks = this.picks.map(({ number }) => ({
      number,
      clash: this.clashes.get(number) ?? null,
      accepts_alarm: accepted.includes(number),
    }));
    return { picks, project: this.project, assistants: this.assistants };
  }

  async refresh(): Promise<void> {
    const { download, project } = this;
    const offer = this.#closed ? undefined : await call('offer', { download, project });
    if (offer && project === this.project) this.offer = offer;
  }

  async moveTo(project: string | null): Promise<void> {
    this.project = project;
    // They were about the skills of the other place.
    this.clashes.clear();
    await this.refresh();
  }

  async set(row: OfferRow, chosen: boolean): Promise<void> {
    if (!chosen) this.#drop(row.number);
    else if (row.presence === 'clash') await this.compare(row);
    else this.#tick(row);
  }

  /** Passes over what is there already, and what would need a question. */
  chooseAll(rows: OfferRow[]): void {
    const taken = this.picks.map(({ name }) => name.toLowerCase());
    for (const { number, name, preferred, presence } of rows) {
      const isFree = presence === 'new' && !taken.includes(name.toLowerCase());
      if (preferred && isFree) this.#ticked.add(number);
    }
  }

  chooseNone(): void {
    this.#ticked.clear();
    this.clashes.clear();
  }

  async compare(row: OfferRow): Promise<void> {
    const { download, project } = this;
    const clash = await call('offered_clash', { download, number: row.number, project });
    if (!clash) return this.refresh();
    const answer = await ask((await import('./Clash.svelte')).default, { row, clash });
    if (answer === 'mine') this.#drop(row.number);
    else if (answer) this.#tick(row);
    if (answer === 'replace' || answer === 'keep_both') this.clashes.set(row.number, answer);
  }

  /** Each alarm is a question of its own. Once something was added, it names one new skill. */
  async add(): Promise<{ id?: string } | undefined> {
    this.busy = true;
    try {
      const { download } = this;
      const fresh = this.picks.filter(({ presence }) => presence !== 'added');
      const numbers = fresh.map(({ number }) => number);
      const accepted: number[] = [];
      for (const alarm of await call('offered_alarms', { download, numbers })) {
        const accepts = await ask((await import('./Alarm.svelte')).default, { alarm });
        if (accepts === undefined) return;
        if (accepts) accepted.push(alarm.number);
        else this.#drop(alarm.number);
      }
      if (!this.ready) return;
      const names = this.picks.map(({ name }) => name);
      let id: string | undefined;
      const plan = async () => {
        const proposal = await call('plan_add', { download, order: this.order(accepted) });
        id = proposal.outcomes.find(({ skill, after }) => after && names.includes(skill))?.path;
        return proposal;
      };
      return (await carryOut(plan, { confirm: t('ui-add') })) && { id };
    } finally {
      this.busy = false;
    }
  }

  close(): void {
    this.#closed = true;
    void call('close_source', { download: this.download });
  }

  #tick(row: OfferRow): void {
    const namesakes = this.picks.filter(
      ({ name }) => name.toLowerCase() === row.name.toLowerCase(),
    );
    for (const { number } of namesakes) this.#drop(number);
    this.#ticked.add(row.number);
  }

  #drop(number: number): void {
    this.#ticked.delete(number);
    this.clashes.delete(number);
  }
}
