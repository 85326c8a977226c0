#include <string>
#include <unistd.h>

#include "Vcontroller.h"
#include "verilated.h"
#ifdef COVERAGE_FOLDER
#include "verilated_cov.cpp"
#endif

extern "C" {
#include "support/controller/controller.h"
}

struct controller_model {
    VerilatedContext context;
    std::unique_ptr<Vcontroller> top;
};

controller_model *controller_new(int seed)
{
    auto *model = new controller_model;
    model->context.threads(1);
    model->context.randReset(2);
    model->context.randSeed(seed);
    model->top = std::make_unique<Vcontroller>(&model->context);
    return model;
}

void controller_free(controller_model *model)
{
#ifdef COVERAGE_FOLDER
    static int models;
    std::string name = std::to_string(getpid()) + "-" + std::to_string(models++);
    model->context.coveragep()->write((COVERAGE_FOLDER "/" + name + ".dat").c_str());
#endif
    delete model;
}

void controller_clock(controller_model *model, const controller_inputs *in, controller_outputs *out)
{
    Vcontroller &top = *model->top;
    top.rst_i = in->rst;
    top.wb_cyc_i = in->cyc;
    top.wb_stb_i = in->stb;
    top.wb_we_i = in->we;
    top.wb_adr_i = in->adr;
    top.wb_dat_i = in->dat;
    top.scl_i = in->scl;
    top.sda_i = in->sda;
    top.data_i = in->data;

    top.clk_i = 0;
    top.eval();
    top.clk_i = 1;
    top.eval();

    out->ack = top.wb_ack_o;
    out->dat = top.wb_dat_o;
    out->irq = top.irq_o;
    out->scl_low = top.scl_low_o;
    out->sda_low = top.sda_low_o;
    out->rst_n = top.rst_n_o;
    out->backlight = top.backlight_o;
    out->e = top.e_o;
    out->rs = top.rs_o;
    out->rw = top.rw_o;
    out->data = top.data_o;
    out->data_oe = top.data_oe_o;
    out->read_dir = top.read_dir_o;
}
