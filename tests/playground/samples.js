/** A link and a draft as version 1 wrote them. People hold such links and drafts, so the files must never change. */
import { readFileSync } from "node:fs";

const sample = (name) => readFileSync(new URL(`./samples/${name}`, import.meta.url), "utf8").trimEnd();

export const LINK_1 = sample("link-1.txt");
export const DRAFT_1 = sample("draft-1.txt");
/** What both of them hold. */
export const SAMPLE_SOURCE = '# -*- coding: utf-8 -*-\nprint u"Zoë 🐍", 7 / 2\n';
