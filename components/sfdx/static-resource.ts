import './closed-shadow-roots.js';
import '../files/fileward-files.js';
import '../wizard/fileward-config-wizard.js';
