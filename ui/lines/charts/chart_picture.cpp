#include "ui/lines/charts/chart_picture.h"

#include "formats/files.h"
#include "report/plan_words.h"
#include "text/problem.h"
#include "text/translate.h"
#include "ui/drawing/gantt_painter.h"

#include <QApplication>
#include <QPainter>
#include <QScreen>

#if HOMEWARD_QT_SVG
#include <QSvgGenerator>
#endif

namespace homeward::ui {
namespace {

constexpr int pictureWidth = 1280;
constexpr int titleHeight = 44;
constexpr int sparedHeight = titleHeight + 70;
constexpr double usualRowHeight = 30;

/// Qt paints no image taller than 32,767 pixels.
constexpr double tallestImage = 32'000;

void paintPicture(QPainter& painter, QSize size, const GanttRows& rows) {
    const Colours& colours = lightColours();

    painter.fillRect(QRect({}, size), colours.card);

    QFont font = QApplication::font();
    font.setWeight(QFont::DemiBold);
    painter.setFont(font);
    painter.setPen(colours.text);
    painter.drawText(QRect(14, 0, size.width(), titleHeight), Qt::AlignVCenter,
                     PlanWords(*rows.solution).headline());

    painter.setFont(QApplication::font());
    const QRectF area(0, titleHeight, size.width(), size.height() - titleHeight);
    const QRectF plot = GanttPainter::plotIn(area, rows, painter.font());

    GanttPainter().paint(painter, area, rows,
                         {plot, scaleToFit(plot, rows.span), plot.height() / rows.count()}, {}, colours);
}

} // namespace

void saveChartPicture(const GanttRows& rows, const QString& path) {
    const double height = sparedHeight + rows.count() * usualRowHeight;
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
#if HOMEWARD_QT_SVG
        writeFile(path, [&](QIODevice& device) {
            const QSize size(pictureWidth, qRound(height));
            QSvgGenerator svg;
            svg.setOutputDevice(&device);
            svg.setResolution(qRound(QApplication::primaryScreen()->logicalDotsPerInch()));
            svg.setSize(size);
            svg.setViewBox(QRect({}, size));
            svg.setTitle("Homeward");
            svg.setDescription({});
            QPainter painter(&svg);
            paintPicture(painter, size, rows);
        });
        return;
#else
        throw Refusal({path}, Text::tr("This build of Homeward cannot write SVG. Choose PNG."));
#endif
    }
    const QSize size(pictureWidth, qRound(std::min(height, tallestImage)));
    const int sharpness = size.height() <= 4000 ? 2 : 1;
    QImage image(size * sharpness, QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    {
        QPainter painter(&image);
        paintPicture(painter, size, rows);
    }
    writeFile(path, [&](QIODevice& device) {
        if (!image.save(&device, "PNG")) {
            throw Refusal({path}, Text::tr("The file cannot be written: %1. Nothing on the disk was changed.")
                                      .arg(device.errorString()));
        }
    });
}

} // namespace homeward::ui
