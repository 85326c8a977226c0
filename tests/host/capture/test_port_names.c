/* Ports as public HDL drivers and their benches name them, with the signals around them that could mislead.
 */
#include <criterion/criterion.h>

#include "host/capture/outline.h"
#include "host/capture/reading.h"
#include "support/command.h"

static const char *const designs[] = {
    "clk@N rst_n lcd_rs@S lcd_rw lcd_en@E lcd_data/8@D data0/8@N data1/8@N",
    "iCLK_50MHZ@N iRST_N hex0/4@N LCD_RS@S LCD_E@E LCD_RW DATA_BUS/8@D u{ DATA_BUS_VALUE/8@N LCD_RW_INT }",
    "iCLK@N iDATA/8@N iRS@N iStart@N oDone@N LCD_DATA/8@D LCD_RW LCD_EN@E LCD_RS@S LCD_ON LCD_BLON",
    "iCLK_50@N oLCD_ON oLCD_BLON oLCD_RW oLCD_EN@E oLCD_RS@S LCD_D/8@D",
    "clk@N chars/256 lcd_rs@S lcd_rw lcd_e@E lcd_4@4 lcd_5@5 lcd_6@6 lcd_7@7",
    "clk@N lcd_rw lcd_e@E lcd_rs@S data/8@D i/32@N j/5@N",
    "clk@N stb@N we@N data_in/32@N data_out/32@N lcd_on lcd_en@E lcd_rw lcd_rs@S lcd_data/8@D ctrl_en@N",
    "clk@N RS@S E@E DB/8@D data/8@N do_init@N wr_cmd@N wr_char@N busy@N",
    "clk@N LCD_RS@S LCD_RW LCD_E@E SF_D11@7 SF_D10@6 SF_D9@5 SF_D8@4 LCD_D/6@N memory/8@N",
    "clk@N reset SF_D[11:8]/4@D LCD_E@E LCD_RS@S LCD_RW SF_CE0 LED/8@N",
    "clk@N reset_n lcd_enable@N lcd_bus/10@N busy@N rw rs@S e@E lcd_data/8@D",
    "clk@N reset enable@N lcd_bus/10@N busy@N rw rs@S e@E lcd_data/8@D",
    "clk@N en data/32@N rw rs@S enable@E display/8@D",
    "clk@N start@N cd@N data/8@N lcd_data/8@D rs@S en@E",
    "CLK@N LCD_RW LCD_RS@S LCD_E@E LCD_DB/8@D RDY@N DATA/8@N OPER/2@N ENB@N RST",
    "CLK@N data/4@D RS@S EN@E",
    "CLK@N Reset Trigger@N Nibble/4@D RS@S E@E",
    "clk@N rst LCD_E@E LCD_RS@S LCD_RW LCD_DATA/8@D LED_out/8@N",
    "clk@N reset ready_i@N rs@S rw enable@E data/8@D",
    "clk@N rs@S rw en@E dat/8@D",
    "clk@N lcd_en@E lcd_n lcd_p lcd_rs@S lcd_rw lcd_data/8@D",
    "DB/8@D RS@S RW CLK@N OE@E rst",
    "Clock@N Reset oLCD_Enabled@E oLCD_RegisterSelect@S oLCD_StrataFlashControl oLCD_ReadWrite oLCD_Data/4@D",
    "clk@N rst lcd_e@E lcd_rs@S lcd_rw lcd_db[7:4]/4@D line1_buffer/128",
    "clk@N areset init@N data/8@N wr@N cls@N busy@N LCD_E@E LCD_RS@S LCD_RW LCD_DB/8@D",
    "clk_i@N rst_i data_i/8@N rs_i@N lcd_e_o@E lcd_rs_o@S lcd_rw_o lcd_data_o/4@D",
    "CLK@N TLCD_E@E TLCD_RS@S TLCD_RW TLCD_DATA/8@D",
    "clk@N lcd1602_rs@S lcd1602_rw lcd1602_e@E lcd1602_db/8@D",
    "clk@N LCDE@E LCDRS@S LCDRW LCDDAT/4@D",
    "clk@N lcdEn@E lcdRs@S lcdRw lcdData/8@D",
    "clk@N e_out@E rs_out@S data_in/8@N data_out/8@D",
    "clk@N en_lcd@E rs_lcd@S rw_lcd data_lcd/8@D data/8@N",
    "clk@N elcd@E rslcd@S datalcd/8@D",
    "clk@N lcd_enable@E lcd_regsel@S lcd_read lcd_data/8@D",
    "clk@N lcd_enable@E lcd_select@S lcd_rw lcd_out/4@D",
    "clk@N enable@E register_select@S read_write data_bus/8@D",
    "clk@N lcd_e@E lcd_rs@S lcd/4@D",
    "clk@N rs@S e@E d4@4 d5@5 d6@6 d7@7",
    "clk@N rs@S en@E db0@0 db1@1 db2@2 db3@3 db4@4 db5@5 db6@6 db7@7",
    "clk@N lcd_e_ls@E lcd_rs_ls@S lcd_rw_ls lcd_db_ls/4@D lcd_e_cnt@N",
    "clk@N en@N data/8@N pmod_e_3v3@E pmod_rs_3v3@S pmod_d_3v3/8@D",
    "clk@N GPIO_LCD_E@E GPIO_LCD_RS@S GPIO_LCD_RW GPIO_LCD_DB/4@D",
    "clk@N lcm_en@E lcm_rs@S lcm_rw lcm_data/8@D",
    "clk@N lcd_16207_E_from_the_lcd@E lcd_16207_RS_from_the_lcd@S lcd_16207_data_from_the_lcd/8@D",
    "clk@N rst_n ena@N addr/7 rw@N data_wr/8@N sda@A scl@C",
    "I_CLK@N oSDA@A oSCL@C",
    "CLOCK_50@N I2C_SCLK@C I2C_SDAT@A",
    "clk@N i2c_clk@C i2c_data@A",
    "wb_clk_i@N scl_pad_i@C scl_pad_o scl_padoen_o@N sda_pad_i@A sda_pad_o sda_padoen_o@N",
    "clk@N scl_i@C scl_o@N scl_t@N sda_i@A sda_o@N sda_t@N",
    "clk@N bus_scl_rx_1@C bus_sda_rx_1@A sda_oe@N scl_cnt/4@N",
};

Test(port_names, are_found_with_no_map)
{
    const struct capture_options options = {.bus = WANT_PARALLEL_OR_I2C};
    for (size_t i = 0; i < COUNT_OF(designs); i++) {
        const char *plain = strstr(designs[i], "@C")                                 ? "scl@C sda@A"
                            : strstr(designs[i], "/8@D") || strstr(designs[i], "@0") ? "e@E rs@S d/8@D"
                                                                                     : "e@E rs@S d/4@D";
        struct reading reading = read_text(dump_of(text_of("tb{ %s }", designs[i])), options);
        struct reading wanted = read_text(dump_of(plain), options);
        cr_assert_gt(wanted.count, 30);
        expect_same_changes(reading, wanted, designs[i]);
    }
}
