import ArrowUp from '@lucide/svelte/icons/arrow-up';
import Check from '@lucide/svelte/icons/check';
import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
import Copy from '@lucide/svelte/icons/copy';
import Dices from '@lucide/svelte/icons/dices';
import EyeOff from '@lucide/svelte/icons/eye-off';
import Folder from '@lucide/svelte/icons/folder';
import Gauge from '@lucide/svelte/icons/gauge';
import Hand from '@lucide/svelte/icons/hand';
import Minus from '@lucide/svelte/icons/minus';
import Pause from '@lucide/svelte/icons/pause';
import Pencil from '@lucide/svelte/icons/pencil';
import Shield from '@lucide/svelte/icons/shield';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import User from '@lucide/svelte/icons/user';
import Wrench from '@lucide/svelte/icons/wrench';
import type { Icon as IconName } from '$/api';
import type { Icon } from './types';

/** The icons that the engine can name. */
export const icons: Record<IconName, Icon> = {
  check: Check,
  copies: Copy,
  dice: Dices,
  folder: Folder,
  gauge: Gauge,
  hand: Hand,
  hidden: EyeOff,
  minus: Minus,
  pause: Pause,
  pencil: Pencil,
  person: User,
  question: CircleQuestionMark,
  shield: Shield,
  update: ArrowUp,
  warning: TriangleAlert,
  wrench: Wrench,
};
