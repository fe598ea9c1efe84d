module.exports = require('./code.cjs').regularExpression;
