// Prints the Khronos validator's verdict on a GLB file, as JSON.
const validator = require("gltf-validator");
const data = new Uint8Array(require("fs").readFileSync(process.argv[2]));
validator.validateBytes(data).then((report) => console.log(JSON.stringify(report)));
