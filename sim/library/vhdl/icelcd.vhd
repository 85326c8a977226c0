-- LCD panels for a test bench under GHDL, in VHDL-93 or -2008. Each answers on its pins, prints an error when
-- it happens, and at the end writes its reports and sets GHDL's exit status. OPTIONS are those of the manual's
-- library.md, and time 0 is power-on. The panels pull lines up with 'H'.

-- The library goes by its bare name, since GHDL cannot take a long path here.
package icelcd_calls is
  procedure spell(code : integer);
  attribute foreign of spell : procedure is "VHPIDIRECT libicelcd_hdl.so icelcd_hdl_spell";

  impure function open_spelt(wired : integer; second : time) return integer;
  attribute foreign of open_spelt : function is "VHPIDIRECT libicelcd_hdl.so icelcd_hdl_open_spelt";

  impure function wires(panel : integer; moment : time; high, unknown : integer) return integer;
  attribute foreign of wires : function is "VHPIDIRECT libicelcd_hdl.so icelcd_hdl_wires";

  impure function wait_time(panel : integer) return time;
  attribute foreign of wait_time : function is "VHPIDIRECT libicelcd_hdl.so icelcd_hdl_wait";
end package;

-- GHDL never runs these bodies.
package body icelcd_calls is
  procedure spell(code : integer) is
  begin
    report "VHPIDIRECT is needed" severity failure;
  end procedure;

  impure function open_spelt(wired : integer; second : time) return integer is
  begin
    return 0;
  end function;

  impure function wires(panel : integer; moment : time; high, unknown : integer) return integer is
  begin
    return 0;
  end function;

  impure function wait_time(panel : integer) return time is
  begin
    return -1 sec;
  end function;
end package body;

library ieee;
use ieee.std_logic_1164.all;

-- Not for a bench to use. The pins have the bits of icelcd.h.
entity icelcd_core is
  generic (OPTIONS : string; WIRED : integer);
  port (
    pins   : in  std_logic_vector(20 downto 0);
    answer : out std_logic_vector(12 downto 0) := (others => 'H'));
end entity;

architecture model of icelcd_core is
  use work.icelcd_calls.all;

  procedure spell_out(text : string) is
  begin
    for i in text'range loop
      spell(character'pos(text(i)));
    end loop;
  end procedure;

  -- The driven pins, and from bit 16 up those that are high.
  function levels_of(given : natural) return std_logic_vector is
    variable driven : natural := given mod 2 ** 16;
    variable high   : natural := given / 2 ** 16;
    variable levels : std_logic_vector(12 downto 0) := (others => 'H');
  begin
    for place in levels'reverse_range loop
      if driven mod 2 = 1 and high mod 2 = 1 then
        levels(place) := '1';
      elsif driven mod 2 = 1 then
        levels(place) := '0';
      end if;
      driven := driven / 2;
      high   := high / 2;
    end loop;
    return levels;
  end function;
begin
  process
    variable panel, high, unknown, given, shown : integer := 0;
    variable pause : time;
  begin
    -- GHDL 5 leaves labels out of a path that is taken in a constant or a generic map.
    spell_out(icelcd_core'path_name & NUL & OPTIONS);
    panel := open_spelt(WIRED, 1 sec);
    loop
      high    := 0;
      unknown := 0;
      for place in pins'range loop
        high    := 2 * high;
        unknown := 2 * unknown;
        case pins(place) is
          when '0' | 'L' => null;
          when '1' | 'H' => high := high + 1;
          when others    => unknown := unknown + 1;
        end case;
      end loop;

      given := wires(panel, now, high, unknown);
      if given /= shown then
        answer <= levels_of(given);
        shown  := given;
      end if;

      pause := wait_time(panel);
      if pause < 0 sec then
        wait on pins;
      else
        wait on pins for pause;
      end if;
    end loop;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

-- d has 8 lines, or the 4 of D7 to D4; the leftmost is D7.
entity icelcd_parallel is
  generic (OPTIONS : string);
  port (e, rs : in std_logic; rw : in std_logic := '0'; d : inout std_logic_vector);
end entity;

architecture model of icelcd_parallel is
  signal pins   : std_logic_vector(20 downto 0) := (others => '0');
  signal answer : std_logic_vector(12 downto 0);
begin
  pins(10 downto 8 - d'length) <= rw & rs & e & d;
  d <= answer(7 downto 8 - d'length);
  core : entity work.icelcd_core
    generic map (OPTIONS, 16#800# - 2 ** (8 - d'length))
    port map (pins, answer);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

-- The same for a panel with two controllers, such as a 40x4: e2 strobes the lower half.
entity icelcd_parallel_dual is
  generic (OPTIONS : string);
  port (e, e2, rs : in std_logic; rw : in std_logic := '0'; d : inout std_logic_vector);
end entity;

architecture model of icelcd_parallel_dual is
  signal pins   : std_logic_vector(20 downto 0) := (others => '0');
  signal answer : std_logic_vector(12 downto 0);
begin
  pins(16 downto 8 - d'length) <= e2 & "00000" & rw & rs & e & d;
  d <= answer(7 downto 8 - d'length);
  core : entity work.icelcd_core
    generic map (OPTIONS, 16#10800# - 2 ** (8 - d'length))
    port map (pins, answer);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

-- An I2C panel, or a parallel one behind a backpack.
entity icelcd_i2c is
  generic (OPTIONS : string);
  port (scl, sda : inout std_logic := 'H'; rst_n : in std_logic := '1');
end entity;

architecture model of icelcd_i2c is
  signal pins   : std_logic_vector(20 downto 0) := (others => '0');
  signal answer : std_logic_vector(12 downto 0);
begin
  pins(13 downto 11) <= rst_n & sda & scl;
  scl <= 'H';
  sda <= answer(12);
  core : entity work.icelcd_core generic map (OPTIONS, 16#3800#) port map (pins, answer);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity icelcd_spi is
  generic (OPTIONS : string);
  port (sck, mosi : in std_logic; cs_n : in std_logic := '0'; dc : in std_logic; rst_n : in std_logic := '1');
end entity;

architecture model of icelcd_spi is
  signal pins : std_logic_vector(20 downto 0) := (others => '0');
begin
  pins(20 downto 13) <= dc & cs_n & mosi & sck & "000" & rst_n;
  core : entity work.icelcd_core generic map (OPTIONS, 16#1E2000#) port map (pins, open);
end architecture;
