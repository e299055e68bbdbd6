// The page of one path.
import { connectPrinting } from "./site/print-lines.js";

connectPrinting();
