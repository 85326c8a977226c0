-- As bench.v.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bench is
  generic (PANEL : boolean);
end entity;

architecture test of bench is
  signal clk, rst  : std_logic := '0';
  signal e, rs, rw : std_logic;
  signal d         : std_logic_vector(7 downto 0);
begin
  dut : entity work.lcd_driver generic map (50) port map (clk, rst, e, rs, rw, d, open);
  clk <= not clk after 10 ns;

  answers : if PANEL generate
    lcd : entity work.icelcd_parallel generic map ("--panel hd44780") port map (e, rs, rw, d);
  else generate
    d <= x"00" when rw and e else (others => 'Z');
    process
    begin
      wait until falling_edge(e) and rs = '1';
      std.textio.write(std.textio.output, (1 => character'val(to_integer(unsigned(d)))));
    end process;
  end generate;

  process
  begin
    for round in 1 to 4 loop
      rst <= '1', '0' after 100 ns;
      wait for 25 ms;
    end loop;
    std.env.finish;
  end process;
end architecture;
