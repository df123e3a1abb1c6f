/** One person's change to one part, with what the part was when they began. */
export interface Edit<Value> {
  base: Value;
  mine: Value;
}

/** Both changes together, twice: with my side wherever they meet, and with theirs. */
export type Sides<Value> = Record<'mine' | 'theirs', Value>;

export interface Merged<Value> extends Sides<Value> {
  /** `clash`: the two sides differ, and only a person can choose. */
  state: 'saved' | 'edited' | 'clash';
}

export interface MergeRules<Value> {
  /** Equal for values that say the same. */
  identify: (value: Value) => string;
  /** For a part that both have changed. */
  combine: (edit: Edit<Value>, theirs: Value) => Sides<Value>;
}

/** A three-way merge of one part. */
export function merge<Value>(
  edit: Edit<Value> | undefined,
  newest: Value,
  { identify, combine }: MergeRules<Value>,
): Merged<Value> {
  const asSaved = { state: 'saved', mine: newest, theirs: newest } as const;
  if (!edit) return asSaved;
  const [base, mine, theirs] = [edit.base, edit.mine, newest].map(identify);
  // An edit that says nothing new may yet be a row just added, which must stay to be filled in.
  if (base === theirs)
    return { state: mine === base ? 'saved' : 'edited', mine: edit.mine, theirs: edit.mine };
  if (mine === base || mine === theirs) return asSaved;

  const sides = combine(edit, newest);
  const combined = identify(sides.mine);
  if (combined !== identify(sides.theirs)) return { state: 'clash', ...sides };
  return combined === theirs ? asSaved : { state: 'edited', ...sides };
}

/** Typing on does not settle a clash: the base moves on only once the newest has been merged in. */
export function amend<Value>(
  edit: Edit<Value> | undefined,
  newest: Value,
  rules: MergeRules<Value>,
  mine: Value,
): Edit<Value> {
  return { base: edit && merge(edit, newest, rules).state === 'clash' ? edit.base : newest, mine };
}
