// What some engines lack, and a peer needs in order to load.

if (typeof globalThis === "undefined") Function("this.globalThis = this")();

var DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

globalThis.atob =
  globalThis.atob ||
  function (text) {
    var bits = text.replace(/=/g, "").replace(/./g, function (digit) {
      return (64 + DIGITS.indexOf(digit)).toString(2).slice(1);
    });
    return bits.slice(0, bits.length - (bits.length % 8)).replace(/.{8}/g, function (byte) {
      return String.fromCharCode(parseInt(byte, 2));
    });
  };
