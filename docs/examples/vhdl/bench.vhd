-- The design and its panel, with a clock and a reset.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
  generic (PERIOD_NS : positive := 250);
end entity;

architecture test of bench is
  signal clk             : std_logic := '0';
  signal rst             : std_logic := '1';
  signal e, rs, rw, done : std_logic;
  signal d               : std_logic_vector(7 downto 0);
begin
  dut : entity work.lcd_driver port map (clk, rst, e, rs, rw, d, done);

  lcd : entity work.icelcd_parallel
    generic map (OPTIONS => "--panel hd44780 --expect screen.txt")
    port map (e => e, rs => rs, rw => rw, d => d);

  clk <= not clk after PERIOD_NS * 0.5 ns;
  rst <= '0' after 4 * PERIOD_NS * 1 ns;

  process
  begin
    wait until falling_edge(clk) and done = '1' for 100 ms;
    std.env.finish;
  end process;
end architecture;
