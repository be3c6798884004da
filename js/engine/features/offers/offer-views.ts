import type { Goods } from '../../../shared/goods';
import type { GoodsView, OfferView } from '../../../shared/page';
import { type Mission, titleOf } from '../missions/definition';

/** An inventory that starts later has other labels. */
const KEPT_MS = 5000;
const CREW = { min: 1, max: 4 };

export function crewSizeOf({ data: { crew } }: Mission): OfferView['crew'] {
  return crew && { min: crew.min ?? CREW.min, max: crew.max ?? CREW.max };
}

/** What each mission pays and asks. An offer that has not changed stays the same object. */
export class OfferViews {
  private readonly known = new WeakMap<Mission, { view: OfferView; text: string; until: number }>();

  constructor(
    private readonly now: () => number,
    private readonly describe: (goods: Goods) => GoodsView[],
  ) {}

  of(mission: Mission): OfferView {
    const known = this.known.get(mission);
    if (known && this.now() < known.until) return known.view;
    // Through JSON, because an absent field would be sent as a null.
    const text = JSON.stringify(this.build(mission));
    const view: OfferView = text === known?.text ? known.view : JSON.parse(text);
    this.known.set(mission, { view, text, until: this.now() + KEPT_MS });
    return view;
  }

  private build(mission: Mission): OfferView {
    const { description, reward, maxTime, requires, takes } = mission.data;
    const described = (goods: Goods | undefined): GoodsView[] | undefined => {
      const views = goods && this.describe(goods);
      return views?.length ? views : undefined;
    };
    return {
      title: titleOf(mission),
      description: description || undefined,
      reward: described(reward),
      split: reward?.split || undefined,
      seconds: maxTime || undefined,
      crew: crewSizeOf(mission),
      requires: described(requires),
      takes: described(takes),
    };
  }
}
