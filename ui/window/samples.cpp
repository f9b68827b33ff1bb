#include "ui/window/samples.h"

#include "import/sheets/trips.h"
#include "project/edits.h"
#include "text/translate.h"

namespace homeward::ui {

Project Sample::project() const {
    Project line;
    line.usePreset(preset);
    addToLine(line, importSheets(files));
    return line;
}

QList<Sample> samples() {
    const auto files = [](const QString& name) {
        return QStringList{":/samples/" + name + "-out.csv", ":/samples/" + name + "-back.csv"};
    };
    return {{Text::tr("A short day line"), files("day"), Preset::Basic},
            {Text::tr("A long overnight line"), files("overnight"), Preset::Eu},
            {Text::tr("A weekly line with more trips one way"), files("weekly"), Preset::Eu}};
}

} // namespace homeward::ui
