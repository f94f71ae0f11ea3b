import { startDialogue } from "./dialogue-view.js";
import { startExamples } from "./example-view.js";

startExamples();
startDialogue();
