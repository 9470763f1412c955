// Written by `make fit`, from the labels in bench/labels. Do not edit it by hand.
export const CUTOFF = 0.023;
