import type { Element } from '@xmldom/xmldom';
import { ancestorsOf, at, attribute, childrenOf } from '../package/xml.js';

/** A document's styles. Each list of properties has the strongest first, and the first that says something decides. */
export class FormStyles {
  private readonly styles: Element[];

  constructor(private readonly root: Element | undefined) {
    this.styles = childrenOf(root, 'style');
  }

  /** Ids differ with Word's language, such as `1` for `Heading1`; the names of built-in styles do not. */
  idOf(name: string): string | undefined {
    const named = this.styles.find((style) => attribute(at(style, 'name'))?.toLowerCase() === name);
    return attribute(named, 'styleId');
  }

  /** A style's own `pPr`, `rPr` or `tblPr`, and then those that it is based on. */
  ofStyle(id: string | undefined, properties: string): Element[] {
    const chain = new Set<Element>();
    let style = this.find(id);
    while (style && !chain.has(style)) {
      chain.add(style);
      style = this.find(attribute(at(style, 'basedOn')));
    }
    return [...chain].flatMap((link) => childrenOf(link, properties));
  }

  ofRun(run: Element): Element[] {
    return [
      ...childrenOf(run, 'rPr'),
      ...this.ofStyle(attribute(at(run, 'rPr', 'rStyle')), 'rPr'),
      ...this.ofStyle(this.styleOf(ancestorsOf(run, 'p')[0]), 'rPr'),
      ...childrenOf(at(this.root, 'docDefaults', 'rPrDefault'), 'rPr'),
    ];
  }

  ofParagraph(paragraph: Element): Element[] {
    return [...childrenOf(paragraph, 'pPr'), ...this.ofStyle(this.styleOf(paragraph), 'pPr')];
  }

  ofTable(table: Element | undefined): Element[] {
    return [
      ...childrenOf(table, 'tblPr'),
      ...this.ofStyle(attribute(at(table, 'tblPr', 'tblStyle')), 'tblPr'),
    ];
  }

  private styleOf(paragraph: Element | undefined): string | undefined {
    return attribute(at(paragraph, 'pPr', 'pStyle')) ?? this.idOf('normal');
  }

  private find(id: string | undefined): Element | undefined {
    return id === undefined ? undefined : this.styles.find((style) => attribute(style, 'styleId') === id);
  }
}

export function inForce(levels: Element[], property: string): Element | undefined {
  return levels.flatMap((level) => childrenOf(level, property))[0];
}
