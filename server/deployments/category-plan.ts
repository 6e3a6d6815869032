import { categoryKey, type Category, type Metadata } from '../metadata/snapshot.js';
import { visibilityRuleType } from '../metadata/types/visibility-rule.js';
import { counted, quote } from '../platform/text.js';
import { rulesByCategory, type Rule } from './categories.js';
import type { Failure } from './schemas.js';

/** Works out the categories after a deployment: which are renamed, which are new, and what fails. */
export class CategoryPlan {
  readonly failures: Failure[] = [];
  readonly #byKey: Map<string, Category>;
  readonly #rulesBefore: ReturnType<typeof rulesByCategory>;
  readonly #rulesAfter: ReturnType<typeof rulesByCategory>;
  readonly #renamedTo = new Set<string>();

  constructor(
    before: Metadata,
    private readonly after: Metadata,
    private readonly files: (category: Category) => number,
    private readonly isRollback: boolean,
  ) {
    this.#byKey = new Map(before.categories.map((category) => [category.key, category]));
    this.#rulesBefore = rulesByCategory(before);
    this.#rulesAfter = rulesByCategory(after);
    if (isRollback) this.#forgetDeletedRules();
    for (const category of before.categories) this.#followRules(category);
    this.#nameAfterRules();
  }

  get categories(): Category[] {
    return [...this.#byKey.values()].sort((a, b) => a.id - b.id);
  }

  /** A rule that came with a rename goes with it, and must not stop the old name coming back. */
  #forgetDeletedRules(): void {
    for (const [key, rules] of this.#rulesBefore) {
      const [first, ...rest] = rules.filter((rule) => this.after.find(rule));
      if (first) this.#rulesBefore.set(key, [first, ...rest]);
      else this.#rulesBefore.delete(key);
    }
  }

  #followRules(category: Category): void {
    const rules = this.#rulesBefore.get(category.key) ?? [];
    const moved = rules
      .flatMap(({ name }) => this.after.get(visibilityRuleType, name) ?? [])
      .filter(({ fields }) => categoryKey(fields.category) !== category.key);
    const [first] = moved;
    if (!first) return;
    const targets = new Set(moved.map(({ fields }) => categoryKey(fields.category)));
    if (moved.length === rules.length && targets.size === 1) return this.#rename(category, first);

    const staysGuarded = this.#rulesAfter.get(category.key)?.some(({ fields }) => fields.active);
    if (staysGuarded || this.files(category) === 0) return;
    this.#fail(
      first,
      `this would leave ${counted(this.files(category), 'file')} in ${quote(category.name)} with no ` +
        'active rule. To rename a category, give all its rules the same new name.',
    );
  }

  #rename(category: Category, rule: Rule): void {
    const name = rule.fields.category;
    const key = categoryKey(name);
    const occupant = this.#byKey.get(key);
    if (
      this.#rulesBefore.has(key) ||
      this.#renamedTo.has(key) ||
      (occupant && this.files(occupant))
    ) {
      // Undoing a split moves a rule back to where it came from, and no file with it.
      if (this.isRollback && this.files(category) === 0) return;
      return this.#fail(
        rule,
        `${quote(category.name)} cannot be renamed: ${quote(name)} already exists.`,
      );
    }
    this.#renamedTo.add(key);
    this.#byKey.set(key, { id: category.id, key, name });
    // An unused category trades names instead of vanishing, so that no id is ever given twice.
    if (occupant) this.#byKey.set(category.key, { ...category, id: occupant.id });
    else this.#byKey.delete(category.key);
  }

  #nameAfterRules(): void {
    let lastId = this.categories.at(-1)?.id ?? 0;
    for (const [key, rules] of this.#rulesAfter) {
      const known = this.#byKey.get(key);
      if (rules.some(({ fields }) => fields.category === known?.name)) continue;
      this.#byKey.set(key, { id: known?.id ?? ++lastId, key, name: rules[0].fields.category });
    }
  }

  #fail({ type, name }: Rule, problem: string): void {
    this.failures.push({ type, name, problem: `category: ${problem}` });
  }
}
