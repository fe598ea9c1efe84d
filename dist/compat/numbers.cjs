module.exports = require('./code.cjs').numbers;
