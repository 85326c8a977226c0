-- The VHDL example's driver behind other ports.
package settings is
  type speed is (slow, fast);
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.settings.all;

entity split_data is
  generic (WORDS : string := "");
  port (
    clk            : in  bit;
    reset_n        : in  std_logic;
    go             : in  std_logic := '1';
    code           : in  unsigned(7 downto 0);
    pace           : in  speed;
    count          : in  integer range 3 to 9;
    lcd_e, lcd_rs  : out std_logic;
    lcd_rw         : buffer std_ulogic;
    lcd_data_out   : out unsigned(7 downto 0);
    lcd_data_in    : in  std_logic_vector(7 downto 0));
end entity;

architecture rtl of split_data is
  signal d        : std_logic_vector(7 downto 0);
  signal clock, rst : std_logic;
begin
  assert false report "WORDS is " & WORDS severity note;
  clock <= to_stdulogic(clk);
  rst   <= '0' when reset_n = '1' and go = '1' and code = 65 and pace = fast else '1';
  driver : entity work.lcd_driver generic map (1) port map (clock, rst, lcd_e, lcd_rs, lcd_rw, d, open);
  d            <= lcd_data_in when lcd_rw = '1' else (others => 'Z');
  lcd_data_out <= unsigned(d);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity single_lines is
  port (clk, rst : in std_logic; e, rs, rw : out std_logic; db7, db6, db5, db4, db3, db2, db1, db0 : inout std_logic);
end entity;

architecture rtl of single_lines is
begin
  driver : entity work.lcd_driver generic map (1)
    port map (clk, rst, e, rs, rw, lcd_d(7) => db7, lcd_d(6) => db6, lcd_d(5) => db5, lcd_d(4) => db4,
              lcd_d(3) => db3, lcd_d(2) => db2, lcd_d(1) => db1, lcd_d(0) => db0, done => open);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

-- One byte to the address 0x3E, and then it says what it was answered.
entity probes_i2c is
  port (scl, sda : inout std_logic := 'Z');
end entity;

architecture behaviour of probes_i2c is
  constant BITS : std_logic_vector := "0ZZZZZ00Z" & "00000000Z" & "00ZZZ000Z" & "0";
begin
  process
  begin
    wait for 50 ms;
    sda <= '0';
    for place in BITS'range loop
      wait for 5 us;
      assert place /= 9 report "ACK is " & std_logic'image(sda) severity note;
      scl <= '0', 'Z' after 5 us;
      sda <= BITS(place) after 500 ns;
      wait for 5 us;
    end loop;
    sda <= 'Z' after 5 us;
    wait;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity lower_half is
  port (clk, rst : in std_logic; lcd_e1, lcd_e2, rs, rw : out std_logic; d : inout std_logic_vector(7 downto 0));
end entity;

architecture rtl of lower_half is
begin
  driver : entity work.lcd_driver generic map (1) port map (clk, rst, lcd_e2, rs, rw, d, open);
  lcd_e1 <= '0';
end architecture;

library ieee;
use ieee.std_logic_1164.all;

-- Every dot of an SSD1306 on.
entity oled is
  port (clk : in std_logic; sclk, sdin, cs, dc, res : out std_logic);
end entity;

architecture rtl of oled is
  constant BYTES : std_logic_vector(0 to 31) := x"8D14A5AF";
  signal count   : natural := 0;
begin
  count <= count + 1 when rising_edge(clk) and count < 90;
  res   <= '1' when count >= 10 else '0';
  cs    <= '1' when count < 19 or count > 84 else '0';
  dc    <= '0';
  sclk  <= '1' when count >= 20 and count < 84 and count mod 2 = 1 else '0';
  sdin  <= BYTES((count - 20) / 2) when count >= 20 and count < 84 else '0';
end architecture;
