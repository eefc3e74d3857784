/** The parts of a skill's page that features add to, each a folder of numbered files. */

import type { Component } from 'svelte';
import type { SkillPage, SkillRow } from '$/api';
import { inOrder } from '$/shell/parts';

export interface OpenFile {
  name: string;
  line?: number;
}

export interface PartProps {
  skill: SkillPage;
  /** The same skill as the list has it. */
  row: SkillRow;
  project: string | null;
  /** The file that the Files tab shows. */
  file: OpenFile | undefined;
  /** Goes to the Files tab: to this file, or to the list of them. */
  showFile: (file?: OpenFile) => void;
}

type Part = Component<PartProps>;

/** A tab also exports `id` and `label` from its module script. */
interface Tab {
  default: Part;
  id: string;
  label: (skill: SkillPage) => string;
}

export const tabs = inOrder(import.meta.glob<Tab>('./tabs/*.svelte', { eager: true }));

/** Between the heading and the tabs. */
export const sections = inOrder(
  import.meta.glob<Part>('./sections/*.svelte', { eager: true, import: 'default' }),
);

/** Beside the name. */
export const buttons = inOrder(
  import.meta.glob<Part>('./buttons/*.svelte', { eager: true, import: 'default' }),
);
