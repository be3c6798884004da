/** Tells those who work only while there is a list when the first comes and when the last goes. */
export class Demand {
  private readonly followers: ((anyList: boolean) => void)[] = [];
  private any = false;

  get anyList(): boolean {
    return this.any;
  }

  follow(follower: (anyList: boolean) => void): void {
    this.followers.push(follower);
  }

  set(anyList: boolean): void {
    if (anyList === this.any) return;
    this.any = anyList;
    for (const follower of this.followers) follower(anyList);
  }
}
