/** The rules for what `blocksHtml` writes. Colours follow the page's text, so they suit light and dark. */
export const BLOCK_STYLES = `
math { font-family: 'STIX Two Math', 'Cambria Math', 'Latin Modern Math', math; }
.small { font-size: 0.9em; }
.large { font-size: 1.25em; }
.title { font-size: 1.8em; }
.centred { text-align: center; }
.marks { float: right; margin-left: 1em; font-size: 0.9rem; font-weight: normal; white-space: nowrap; }
.part { display: flow-root; }
.equation, .side { display: flex; flex-wrap: wrap; align-items: baseline; row-gap: 0.5em; }
.equation { margin: 0.6em 0 0.6em min(1.5em, 3%); padding: 0.2em 0; overflow-x: auto; overflow-y: hidden; }
.figures { display: flex; flex-wrap: wrap; justify-content: center; align-items: end; gap: 1em; margin: 1em 0; }
.figures figure { margin: 0; max-width: 100%; text-align: center; break-inside: avoid; }
.figures figcaption { font-size: 0.9em; }
.scene { max-width: 100%; height: auto; }
.answer { padding: 0.4em 0.8em; border-left: 3px solid; background: #8882; break-inside: avoid; }
.table { margin: 1em 0; overflow-x: auto; }
.table table { margin: 0 auto; border-collapse: collapse; border-block: 2px solid; font-variant-numeric: tabular-nums; }
.table th, .table td { padding: 0.25em 0.6em; }
.table tr { break-inside: avoid; }
.table thead { border-bottom: 1px solid; }
.table tfoot { border-top: 1px solid; }
.table .ruled { width: 100%; }
.table .ruled tbody tr + tr { border-top: 1px solid #8886; }
`;
