const { Secp256k1 } = require('secp-kit');
const { print, survey } = require('./survey.js');

print(survey(Secp256k1));
