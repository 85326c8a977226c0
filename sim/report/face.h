/* face.h: the glass as it looks: where its dots lie, with the gaps between cells, and their colours. */
#ifndef REPORT_FACE_H
#define REPORT_FACE_H
#include "model/glass.h"
#include "spec/panel.h"

enum shade { SHADE_BACKGROUND, SHADE_CLEAR_DOT, SHADE_DARK_DOT, SHADE_BEZEL, SHADE_COUNT };

/* In dots. With `icons`, a strip above the text shows them, or else each bit of icon RAM as one dot. */
struct face {
    const struct glass *glass;
    bool icons;
    int width, height;
};

struct face face_of(const struct glass *glass, bool with_icons);
enum shade face_shade(const struct face *face, int x, int y); /* background outside the face */

/* 0xRRGGBB for each shade, after contrast and backlight. */
void face_colors(const struct panel *panel, const struct glass *glass, uint32_t colors[SHADE_COUNT]);

/* Ways to draw dots with characters. All are exact but the last, which shows how dark a patch is. */
enum dot_style { DOTS_HALF_BLOCKS, DOTS_BRAILLE, DOTS_ASCII, DOTS_ASCII_SHADES };

int face_columns(const struct face *face, enum dot_style style);
int face_lines(const struct face *face, enum dot_style style);
uint32_t face_character(const struct face *face, enum dot_style style, int column, int line);
#endif
