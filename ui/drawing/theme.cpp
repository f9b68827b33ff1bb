#include "ui/drawing/theme.h"

#include <QApplication>
#include <QPalette>
#include <QStyleFactory>

namespace homeward::ui {
namespace {

const Colours& darkColours() {
    static const Colours dark{0x16191d,
                              0x21252b,
                              0x383f48,
                              0xe6e9ed,
                              0x9fa8b4,
                              0x2a2f37,
                              0x2b4562,
                              0x5cc887,
                              0xff7b72,
                              0xe3b341,
                              {0x62a8ea, 0xeb9f4f},
                              0x10141a,
                              0xb9a3f5};
    return dark;
}

QPalette paletteOf(const Colours& c) {
    QPalette palette(c.card, c.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, c.tint(c.muted, 0.75));
    }
    palette.setColor(QPalette::Base, c.card);
    palette.setColor(QPalette::ToolTipBase, c.card);
    palette.setColor(QPalette::AlternateBase, c.night);
    palette.setColor(QPalette::Highlight, c.selected);
    palette.setColor(QPalette::Link, c.depot.a);
    palette.setColor(QPalette::PlaceholderText, c.muted);
    return palette;
}

QString styleSheetOf(const Colours& c) {
    return QString(R"(
        QFrame[card] { background: %1; border: 1px solid %2; border-radius: 6px; }
        QFrame[card] QAbstractScrollArea { border: none; }
        QLabel[tone="muted"] { color: %3; }
        QLabel[tone="good"] { color: %6; }
        QLabel[tone="alert"] { color: %7; }
        QLabel[tone]:disabled { color: %3; }
        QToolBar { background: %1; border: none; border-bottom: 1px solid %2; padding: 4px 8px; spacing: 4px; }
        QMenuBar { background: %1; }
        QStatusBar::item { border: none; }
        QSplitter::handle { background: transparent; }
        QTabWidget::pane { border: none; border-top: 1px solid %2; }
        QTabBar::tab { color: %3; background: transparent; padding: 8px 11px 6px; border-bottom: 3px solid transparent; }
        QTabBar::tab:selected { color: %5; border-bottom-color: %4; }
        QTabBar::tab:selected:focus { background: %9; }
        QTableView { gridline-color: %2; }
        QHeaderView, QTableCornerButton::section { background: %1; border: none; }
        QHeaderView::section { color: %3; background: %1; border: none; border-bottom: 1px solid %2; padding: 3px 4px; }
        QPushButton[primary] { color: %8; background: %4; border: 2px solid %4; border-radius: 4px; padding: 4px 18px; font-weight: 600; }
        QPushButton[primary]:focus { border-color: %5; }
        QPushButton[primary]:disabled { color: %3; background: %2; border-color: %2; }
        QPushButton[primary]::menu-indicator { image: none; width: 0; }
        QPushButton[link] { color: %4; background: transparent; border: none; padding: 2px 3px; text-align: left; }
        QPushButton[link]:hover, QPushButton[link]:focus { text-decoration: underline; }
        QPushButton[link]:disabled { color: %3; }
        QPushButton:checked { color: %8; background: %4; border: 1px solid %4; border-radius: 3px; padding: 3px; }
        QCheckBox::indicator:unchecked { border: 1px solid %3; border-radius: 2px; background: %1; }
        QProgressBar::chunk { background: %4; }
        QToolTip { color: %5; background: %1; border: 1px solid %3; padding: 4px; }
    )")
        .arg(c.card.name(), c.border.name(), c.muted.name(), c.depot.a.name(), c.text.name(), c.good.name(),
             c.alert.name(), c.onDepot.name(), c.night.name());
}

} // namespace

QColor Colours::tint(const QColor& colour, double strength) const {
    const auto mix = [&](int ink, int paper) { return qRound(paper + (ink - paper) * strength); };
    return {mix(colour.red(), card.red()), mix(colour.green(), card.green()),
            mix(colour.blue(), card.blue())};
}

QColor Colours::ofDepot(DepotId id) const {
    constexpr std::array hues{170, 280, 85, 325};
    const std::size_t index = static_cast<std::size_t>(id) % (terminals.size() + hues.size());
    if (index < terminals.size()) {
        return depot[terminals.at(index)];
    }
    const bool isDark = card.lightness() < 128;
    return QColor::fromHsl(hues.at(index - terminals.size()), 140, isDark ? 165 : 80);
}

/// No colour has another sense among the duties.
QColor Colours::ofShift(ShiftKind kind) const {
    const std::array fills{tint(0xf5b800, 0.25), tint(0x3c96e6, 0.24), tint(0x44507a, 0.3),
                           tint(0x9a8f5c, 0.3)};
    return fills.at(static_cast<std::size_t>(kind));
}

QColor Colours::ofDuty(DutyKind kind) const {
    const std::array fills{tint(0xf5b800, 0.25), tint(0x2fa35a, 0.2),  tint(0x3c96e6, 0.24),
                           tint(0x44507a, 0.3),  tint(0x8a5cc8, 0.24), tint(0xe0703c, 0.22)};
    return fills.at(static_cast<std::size_t>(kind));
}

const Colours& lightColours() {
    static const Colours light{0xf3f4f6,
                               0xffffff,
                               0xdde1e6,
                               0x1c2430,
                               0x626c7a,
                               0xf0f2f6,
                               0xd5e6f7,
                               0x187a3c,
                               0xb3261e,
                               0x946200,
                               {0x1f6db3, 0xb35c08},
                               0xffffff,
                               0x5b3fa8};
    return light;
}

const Colours& colours() {
    return QApplication::palette().color(QPalette::Base).lightness() < 128 ? darkColours() : lightColours();
}

void applyTheme(bool dark) {
    const Colours& chosen = dark ? darkColours() : lightColours();
    // Fusion is the one style that takes a palette in full on every system.
    qApp->setStyleSheet({});
    QApplication::setStyle(QStyleFactory::create("Fusion"));
    QApplication::setPalette(paletteOf(chosen));
    qApp->setStyleSheet(styleSheetOf(chosen));
}

} // namespace homeward::ui
