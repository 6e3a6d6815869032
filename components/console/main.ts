// The entry of /elements/console.js.
import './fileward-console.js';
