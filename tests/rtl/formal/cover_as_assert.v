// A techmap rule. ABC knows no covers, so each becomes the claim that it never happens, for ABC to refute.
module \$cover (
    input A,
    input EN
);
  \$assert _TECHMAP_REPLACE_ (.A(!A), .EN(EN));
endmodule
