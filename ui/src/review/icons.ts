import Archive from '@lucide/svelte/icons/archive';
import Binary from '@lucide/svelte/icons/binary';
import Cpu from '@lucide/svelte/icons/cpu';
import Download from '@lucide/svelte/icons/download';
import EyeOff from '@lucide/svelte/icons/eye-off';
import FileText from '@lucide/svelte/icons/file-text';
import Globe from '@lucide/svelte/icons/globe';
import KeyRound from '@lucide/svelte/icons/key-round';
import Link from '@lucide/svelte/icons/link';
import MessageSquareWarning from '@lucide/svelte/icons/message-square-warning';
import Package from '@lucide/svelte/icons/package';
import Shield from '@lucide/svelte/icons/shield';
import Terminal from '@lucide/svelte/icons/terminal';
import Trash2 from '@lucide/svelte/icons/trash-2';
import Upload from '@lucide/svelte/icons/upload';
import Wrench from '@lucide/svelte/icons/wrench';
import Zap from '@lucide/svelte/icons/zap';
import type { Icon } from '$/components/types';

/** The icons that the review's rules name. */
const icons: Record<string, Icon> = {
  archive: Archive,
  binary: Binary,
  cpu: Cpu,
  download: Download,
  'eye-off': EyeOff,
  globe: Globe,
  key: KeyRound,
  link: Link,
  message: MessageSquareWarning,
  package: Package,
  shield: Shield,
  terminal: Terminal,
  trash: Trash2,
  upload: Upload,
  wrench: Wrench,
  zap: Zap,
};

export function iconFor(name: string): Icon {
  return icons[name] ?? FileText;
}
