/** The built playground, served from a subfolder, and the things that a person does on it. */
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { ROOT } from "../../../scripts/output.js";
import { launchChromium, serveFolder } from "../harness.js";

/** Nothing here waits for a fixed time, so this only decides how soon a failure is reported. */
const PATIENCE = 90_000;

export const PHONE = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };

export function eventually(read) {
  return expect.poll(read, { timeout: PATIENCE });
}

class Playground {
  constructor(page) {
    this.page = page;
    this.panel = page.getByRole("tabpanel");
    this.answerField = page.getByLabel("Input for the program");
    this.promptField = page.getByLabel("Python prompt");
  }

  async ready() {
    await this.page.getByRole("radio", { checked: true }).waitFor();
    await this.idle();
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  idle() {
    return this.page.locator(".status:not(.busy)").waitFor();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  press(name) {
    return this.button(name).click();
  }

  async source() {
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  dialect() {
    return this.page.getByRole("radio", { checked: true }).inputValue();
  }

  status() {
    return this.page.locator(".status").textContent();
  }

  output() {
    return this.panel.locator(".printed").textContent();
  }

  texts(selector) {
    return this.page.locator(`${selector}:visible`).allTextContents();
  }

  async write(source, dialect) {
    if (dialect !== undefined) await this.page.getByLabel(`Python ${dialect}`).check();
    await this.page.getByRole("textbox", { name: "Program", exact: true }).focus();
    await this.page.keyboard.press("Control+a");
    await this.page.keyboard.insertText(source);
    await eventually(() => this.source()).toBe(source);
  }

  async start(source, dialect) {
    if (source !== undefined) await this.write(source, dialect);
    await this.press("Run");
  }

  /** Gives the output. */
  async run(source, dialect) {
    await this.start(source, dialect);
    await this.idle();
    return this.output();
  }

  async answer(line) {
    await this.answerField.fill(line);
    await this.page.keyboard.press("Enter");
  }

  async enter(line) {
    await this.promptField.focus();
    await this.page.keyboard.insertText(line);
    await this.page.keyboard.press("Enter");
    await this.idle();
  }

  openTab(name) {
    return this.page.getByRole("tab", { name }).click();
  }

  async view(name) {
    await this.openTab(name);
    await this.idle();
  }

  async pickExample(title) {
    await this.press("Examples");
    await this.page.getByRole("button", { name: title }).first().click();
    await this.idle();
  }

  async pickFile(name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("Open")]);
    await chooser.setFiles({ name, mimeType: "text/x-python", buffer: Buffer.from(content) });
  }

  storedDrafts() {
    return this.page.evaluate(() => ({ ...localStorage }));
  }
}

/**
 * Gives `open`, which makes a new visitor unless it is given the `context` of an earlier one. After each test, no page
 * may have thrown an error, opened a dialog of the browser's, or asked for anything outside the playground's folder.
 */
export function usePlayground() {
  let browser;
  let site;
  const faults = [];

  beforeAll(async () => {
    browser = await launchChromium();
    site = await serveFolder(join(ROOT, "playground/dist"));
  });

  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  async function newVisitor(options) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    context.setDefaultTimeout(PATIENCE);
    context.on("weberror", (error) => faults.push(error.error()));
    context.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
    context.on("request", (request) => request.url().startsWith(site.url) || faults.push(request.url()));
    context.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    return context;
  }

  return async function open({ fragment = "", context, prepare, ...options } = {}) {
    const page = await (context ?? (await newVisitor(options))).newPage();
    if (prepare !== undefined) await page.addInitScript(prepare);
    await page.goto(site.url + fragment);
    const playground = new Playground(page);
    await playground.ready();
    return playground;
  };
}
