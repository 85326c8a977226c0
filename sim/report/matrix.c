#include "report/matrix.h"

#include "report/wording.h"

bool matrix_passes(const struct matrix *matrix)
{
    for (size_t i = 0; i < matrix->count; i++)
        if (!report_passes(&matrix->reports[i]))
            return false;
    return matrix->count > 0;
}
