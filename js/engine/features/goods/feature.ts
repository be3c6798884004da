import type { Step } from '../../../core/step';
import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import { Checks } from './checks';
import { Debts } from './debts';
import { Ledger } from './ledger';
import { Payments } from './payments';
import { GoodsService } from './service';
import { GoodsSteps } from './steps';
import { Stock } from './stock';
import { StoredClaims } from './stored-claims';

type Needs = Pick<Host, 'scheduler' | 'core' | 'roster' | 'tell' | 'store' | 'ports' | 'log' | 'idPrefix' | 'words'>;

export interface GoodsFeature {
  feature: Feature;
  service: GoodsService;
  takeOnLoss(step: Step<ServerList>): void;
  /** For rewards, which are debts too. */
  debts: { ledger: Ledger; payments: Payments; storedClaims: StoredClaims; stock: Stock };
}

/** All that moves money and items: in a step, or later as a debt. */
export function createGoods(host: Needs): GoodsFeature {
  const stock = new Stock(host);
  const ledger = new Ledger(host.ports.storage, host.store.breaker, host.log);
  const storedClaims = new StoredClaims(host);
  const debts = new Debts(host, ledger, stock);
  const payments = new Payments(host, ledger, storedClaims, debts, stock);
  const checks = new Checks(host, stock, payments);
  const service = new GoodsService(host, stock, checks, debts, payments);
  const steps = new GoodsSteps(host, stock, checks, service);
  return {
    service,
    debts: { ledger, payments, storedClaims, stock },
    takeOnLoss: (step) => steps.takeOnLoss(step),
    feature: {
      refuseStep: (step) => steps.refuseStep(step),
      chargeStep: (step) => steps.chargeStep(step),
      stepTaken: (step) => steps.stepTaken(step),
      starting(): void {
        ledger.load();
        payments.payAllSoon();
      },
      personChanged: (connection) => payments.personChanged(connection),
      characterReplaced: (key) => payments.characterReplaced(key),
      isWaitingForPlayers: () => ledger.debts.size > 0,
      status: () => (ledger.debts.size > 0 ? [`rewards that wait for a player: ${ledger.debts.size}`] : []),
    },
  };
}
