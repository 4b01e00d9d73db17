// The entry of rasterlab-extras.js: parts that the first view does not need. Importing one defines its element.
// They reach the engine through the store that they are given, and import only types from engine/runtime.ts and state/.
import "./chart/chart.ts";
import "./check/panel.ts";
import "./export/export.ts";
import "./form/picture-file.ts";
import "./form/tile-editor.ts";
import "./lab/index.ts";
import "./lessons/reader.ts";
import "./listings/listing.ts";
import "./practice/panel.ts";
import "./share/customise.ts";
import "./share/qr.ts";
