-- A small HD44780 driver, standing in for yours. It polls the busy flag, so it gets nowhere without a panel.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity lcd_driver is
  generic (CLOCK_MHZ : positive := 4);
  port (
    clk, rst              : in    std_logic;
    lcd_e, lcd_rs, lcd_rw : out   std_logic;
    lcd_d                 : inout std_logic_vector(7 downto 0);
    done                  : out   std_logic);
end entity;

architecture rtl of lcd_driver is
  -- Three times 8-bit mode; then two lines, display off, clear, left to right, display on.
  constant START_UP     : integer_vector := (16#30#, 16#30#, 16#30#, 16#38#, 16#08#, 16#01#, 16#06#, 16#0C#);
  constant GREETING     : string         := "Hello, busy flag";
  constant STEPS        : natural        := START_UP'length + GREETING'length;
  constant FIRST_POLLED : natural        := 3;
  constant PHASE        : natural        := (CLOCK_MHZ + 1) / 2;  -- half a microsecond

  function code_of(step : natural) return natural is
  begin
    if step < START_UP'length then
      return START_UP(step);
    end if;
    return character'pos(GREETING(minimum(step, STEPS - 1) - START_UP'length + 1));
  end function;

  type state_type is (PAUSE, SET_UP, STROBE, HOLD);
  signal state             : state_type;
  signal step, clocks_left : natural;
  signal busy              : boolean;
begin
  lcd_d <= (others => 'Z') when lcd_rw = '1' else std_logic_vector(to_unsigned(code_of(step), 8));
  done  <= '1' when step = STEPS else '0';

  process (clk)
  begin
    if not rising_edge(clk) then
      null;
    elsif rst = '1' then
      (lcd_e, lcd_rs, lcd_rw) <= std_logic_vector'("000");
      state       <= PAUSE;
      step        <= 0;
      busy        <= false;
      clocks_left <= 16000 * CLOCK_MHZ;
    elsif clocks_left /= 0 then
      clocks_left <= clocks_left - 1;
    elsif step /= STEPS then
      clocks_left <= PHASE - 1;
      state       <= PAUSE when state = HOLD else state_type'succ(state);
      case state is
        when PAUSE =>
          lcd_rs <= '1' when not busy and step >= START_UP'length else '0';
          lcd_rw <= '1' when busy else '0';
        when SET_UP =>
          lcd_e <= '1';
        when STROBE =>
          lcd_e <= '0';
          busy  <= to_x01(lcd_d(7)) = '1' when lcd_rw = '1' else step >= FIRST_POLLED;
        when HOLD =>
          if lcd_rw = '0' then
            step        <= step + 1;
            clocks_left <= 4200 * CLOCK_MHZ when step = 0 else 110 * CLOCK_MHZ when step < FIRST_POLLED else CLOCK_MHZ;
          end if;
      end case;
    end if;
  end process;
end architecture;
