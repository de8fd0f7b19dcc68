/** Figures as Markdown. */

/** A bound that a ratio is meant to keep. */
export type Target = { readonly atLeast: number } | { readonly atMost: number } | undefined;

/** Three significant digits, or the whole number. */
export function figure(value: number): string {
  if (Number.isNaN(value)) return '';
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);
}

/** A figure beside its target, marked if it misses. */
export function against(value: number, target: Target, unit = '×'): string {
  if (Number.isNaN(value)) return '';
  if (!target) return `${figure(value)}${unit}`;
  const [met, bound] =
    'atLeast' in target
      ? [value >= target.atLeast, `≥ ${target.atLeast}`]
      : [value <= target.atMost, `≤ ${target.atMost}`];
  return `${figure(value)}${unit} (${met ? bound : `**misses** ${bound}`})`;
}

/** What users read: the figures without the project's targets. */
export function withoutTargets(markdown: string): string {
  return markdown.replace(/ \((\*\*misses\*\* )?[≥≤] [\d.,]+\)/g, '');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, i) => Math.max(3, title.length, ...rows.map((row) => row[i]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, i) => (cells[i] ?? '').padEnd(width)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Puts `content` between the page's two markers of this name. */
export function replaceBlock(page: string, name: string, content: string): string {
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start) throw new Error(`The page has no ${opening} block.`);
  return `${page.slice(0, start)}${opening}\n\n${content}\n\n${page.slice(end)}`;
}
