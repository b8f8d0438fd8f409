// Every program prints, as real ones do: that loads Node's streams, which commander needs anyway.
console.log(17);
