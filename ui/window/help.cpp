#include "ui/window/help.h"

#include "formats/files.h"
#include "text/rule_words.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QTextBlock>
#include <QTextBrowser>

namespace homeward::ui {
namespace {

constexpr int pictureWidth = 800;

class GuideBrowser : public QTextBrowser {
public:
    QVariant loadResource(int /*type*/, const QUrl& name) override {
        QImage image(":/docs/" + name.path());
        const int pixels = qRound(pictureWidth * devicePixelRatio());
        image = image.width() > pixels ? image.scaledToWidth(pixels, Qt::SmoothTransformation) : image;
        image.setDevicePixelRatio(std::max(1.0, static_cast<double>(image.width()) / pictureWidth));
        return image;
    }
};

} // namespace

void showGuide(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Dispatcher's guide"));
    auto* browser = new GuideBrowser;
    browser->setAccessibleName(dialog->windowTitle());
    browser->setOpenLinks(false);
    browser->document()->setDocumentMargin(18);
    const QString guide =
        languageLocale().language() == QLocale::Ukrainian ? ":/docs/guide.uk" : ":/docs/guide";
#if QT_CONFIG(textmarkdownreader)
    browser->setMarkdown(QString::fromUtf8(readFile(guide + ".md")));
#else
    browser->document()->setDefaultStyleSheet("th, td { padding: 3px 8px; } th { text-align: left; }");
    browser->setHtml(QString::fromUtf8(readFile(guide + ".html")));
#endif
    dialog->setLayout(columnOf({browser, closeBox(dialog)}, 8));
    dialog->resize(pictureWidth + 90, 640);
    dialog->show();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Text::tr("About Homeward"),
        QStringList{
            "Homeward " + QApplication::applicationVersion(),
            Text::tr("Plans a bus company's buses, duties, rotas and rosters. Round trips are paired by the "
                     "dichotomous search of A. V. Panishev, O. O. Podoliaka and S. Chernyshchuk."),
            rulesDisclaimer(),
            HOMEWARD_QT_CHARTS ? Text::tr("Built with Qt, and with Qt Charts under the GNU GPL, version 3.")
                               : Text::tr("Built with Qt, under the GNU LGPL, version 3.")}
            .join("\n\n"));
}

} // namespace homeward::ui
