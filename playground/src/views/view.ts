import type { Editor } from "../editor/editor.ts";
import type { Marks } from "../editor/marks.ts";
import type { ViewName } from "../programs/examples.ts";
import type { Workspace } from "../programs/workspace.ts";
import type { Activity } from "../running/activity.ts";
import type { Answers } from "../running/answers.ts";

/** What all the views share. */
export interface Bench {
  readonly editor: Editor;
  readonly workspace: Workspace;
  readonly activity: Activity;
  readonly answers: Answers;
  /** Has the editor show the marks of the view that is open. */
  refreshMarks(): void;
}

/** One way of looking at a run, under a tab of its own. */
export interface View {
  readonly name: ViewName;
  readonly title: string;
  readonly element: HTMLElement;
  /** None if the program has changed since they were made. */
  readonly marks: Marks;
  /** Runs the program for this view. */
  start(): void;
  /** A person has opened its tab. */
  visit?(): void;
  /** Forgets all about the last program. */
  reset(): void;
}
