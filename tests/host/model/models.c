#include "host/model/models.h"

const struct model *model_after(const char *panel, const char *bytes)
{
    static struct model model;
    model_start(&model, panel_for_test(panel), MODEL_RESET);
    while (*(bytes += strspn(bytes, " "))) {
        bool is_data = *bytes == '=';
        if (*bytes == '?')
            model_execute(&model, model_decode_read(&model, 0));
        else
            model_execute(&model, model_decode(&model, is_data, (uint8_t)strtol(bytes + is_data, NULL, 16)));
        bytes += strcspn(bytes, " ");
    }
    return &model;
}

const struct glass *glass_at(const struct model *model, ps_t now)
{
    static struct glass glass;
    model_glass(model, true, now, &glass);
    return &glass;
}

const char *dots_in(const struct glass *glass, int left, int top, int width, int height)
{
    char text[256], *next = text;
    cr_assert((width + 1) * height <= (int)sizeof text);
    for (int y = top; y < top + height; y++) {
        for (int x = left; x < left + width; x++)
            *next++ = glass->dots[y][x] ? '#' : '.';
        *next++ = ' ';
    }
    return text_of("%.*s", (int)(next - text - 1), text);
}
