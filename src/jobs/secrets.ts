import type { Sink } from '../diagnostics/sink.js';
import { fullKey } from '../grammar/model.js';
import { say } from '../messages/write.js';
import type { ResolvedRun } from '../parse/run.js';
import { holdsSecret, type Use } from '../parse/use.js';

/** Reports a secret that printed arguments would show. */
export function refuseSecrets(root: ResolvedRun, shows: (use: Use) => boolean, sink: Sink): void {
  for (const uses of root.all().flatMap(({ winners }) => winners)) {
    const use = uses?.find((each) => holdsSecret(each, sink.secrets) && shows(each));
    if (!use) continue;
    const { option } = use.name;
    const message = option.secret
      ? say.secretNotPrinted({ key: fullKey(option) })
      : say.tookSecret({ name: use.label });
    sink.error('secret', message, use.at);
  }
}
