#include "ui/views/warehouse/building/building_page.h"

#include "core/io/documents/building_file.h"
#include "core/io/files/files.h"
#include "core/scenario/scenario_floor.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/import/floor_choice_dialog.h"
#include "ui/views/warehouse/building/advice_panel.h"
#include "ui/views/warehouse/building/building_canvas.h"
#include "ui/views/warehouse/building/part_form.h"
#include "ui/views/warehouse/building/survey_panel.h"

#include <QActionGroup>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QScrollArea>
#include <QToolBar>

namespace reslot::ui {

BuildingPage::BuildingPage(Document& document, QWidget* parent)
    : Page(parent), document_(document), draft_(document), canvas_(new BuildingCanvas(draft_)),
      bar_(new QWidget), storeys_(new QComboBox), layers_(new QToolButton), hint_(ElidedLabel::faint()),
      doubt_(new Banner(Banner::Kind::Note)), advice_(new AdvicePanel(document, draft_)) {
    // It has the settings' room too, which must not widen the window for the pages that show them.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    doubt_->setObjectName("drawingDoubt");
    fillBar();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(makePalette());
    row->addWidget(cardOf({bar_, hint_, doubt_, canvas_}, 3), 1);
    row->addWidget(makeSideCard());
    connect(&document, &Document::changed, this, [this] {
        if (isVisible()) {
            draft_.followDocument();
        }
    });
    connect(&draft_, &Draft::changed, this, &BuildingPage::followDraft);
    connect(&draft_, &Draft::refused, this, &Page::failed);
    connect(advice_, &AdvicePanel::failed, this, &Page::failed);
    connect(advice_, &AdvicePanel::started, this,
            [this](const QString& doing) { Q_EMIT progressed(doing, 0, 0); });
    connect(advice_, &AdvicePanel::ended, this, &Page::idle);
    followDraft();
}

BuildingPage::~BuildingPage() {
    deleteChildWidgets(*this);
}

bool BuildingPage::isBusy() const {
    return draft_.isSurveying() || advice_->isBusy();
}

void BuildingPage::stop() {
    advice_->stop();
}

void BuildingPage::showEvent(QShowEvent* /*event*/) {
    draft_.followDocument();
}

QWidget* BuildingPage::makePalette() {
    auto* tools = new QToolBar(tr("Tools"));
    tools->setOrientation(Qt::Vertical);
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->setIconSize({16, 16});
    auto* group = new QActionGroup(tools);
    for (const ToolKind& kind : toolKinds()) {
        QAction* action = group->addAction(tools->addAction(iconNamed(kind.icon), kind.label));
        action->setObjectName(kind.name + "Tool");
        action->setToolTip(plainToolTip(kind.hint));
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, kind] {
            canvas_->setTool(kind.make(draft_));
            hint_->setText(kind.hint);
            draft_.select({}); // The form then has the measures for new racks.
        });
        tools->layout()->itemAt(static_cast<int>(group->actions().size()) - 1)->setAlignment(Qt::AlignLeft);
        backdropTools_ += kind.needsABackdrop ? QList{action} : QList<QAction*>();
    }
    QAction* select = group->actions().front();
    connect(canvas_, &BuildingCanvas::toolDropped, select, &QAction::trigger);
    select->trigger();
    return cardOf({tools, new QWidget}, 1);
}

void BuildingPage::fillBar() {
    auto* row = new QHBoxLayout(bar_);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    storeys_->setObjectName("storey");
    storeys_->setAccessibleName(tr("Storey"));
    storeys_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    storeys_->setMaximumWidth(20 * fontMetrics().horizontalAdvance(u'0'));
    row->addWidget(storeys_);
    connect(storeys_, &QComboBox::activated, &draft_, &Draft::setStorey);
    addActionButton(*bar_, "plus-lg", tr("Add a storey"), {}, [this] {
        draft_.edit(tr("Add a storey"), [](Building& building, Selected&) { addStorey(building); });
        draft_.setStorey(Building::maxStoreys);
    });
    addActionButton(*bar_, "image", tr("Add a background drawing…"), {}, [this] {
        chooseDrawing();
    })->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addLayersButton();
    row->addStretch();
    addEditActions();
    row->addStretch();
    addActionButton(*bar_, "zoom-in", tr("Zoom &in"), QKeySequence::ZoomIn, [this] { canvas_->zoomBy(1.5); });
    addActionButton(*bar_, "zoom-out", tr("Zoom &out"), QKeySequence::ZoomOut,
                    [this] { canvas_->zoomBy(1 / 1.5); });
    addActionButton(*bar_, "arrows-fullscreen", tr("&Fit the floor"), Qt::CTRL | Qt::Key_0,
                    [this] { canvas_->fit(); });
    addMenu();
}

void BuildingPage::addLayersButton() {
    auto* menu = new QMenu(layers_);
    layers_->setObjectName("layers");
    layers_->setText(tr("Layers"));
    layers_->setAutoRaise(true);
    layers_->setPopupMode(QToolButton::InstantPopup);
    layers_->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { listLayers(*menu); });
    bar_->layout()->addWidget(layers_);
}

void BuildingPage::listLayers(QMenu& menu) {
    menu.clear();
    const std::vector<LineDrawing::Layer> layers =
        canvas_->picture() ? canvas_->picture()->layers() : std::vector<LineDrawing::Layer>();
    for (const LineDrawing::Layer& layer : layers) {
        std::vector<std::string> toggled;
        for (const LineDrawing::Layer& one : layers) {
            if (one.isDrawn != (&one == &layer)) {
                toggled.push_back(one.name);
            }
        }
        QAction* action = menu.addAction(withoutMnemonics(toQt(layer.name)), this, [this, toggled] {
            draft_.edit(tr("Choose layers"), [&](Building& building, Selected&) {
                if (std::optional<Backdrop>& backdrop = building.storeys[draft_.storey()].backdrop) {
                    backdrop->layers = toggled;
                }
            });
        });
        action->setCheckable(true);
        action->setChecked(layer.isDrawn);
        action->setEnabled(!toggled.empty()); // One must stay.
    }
}

void BuildingPage::addEditActions() {
    const auto add = [this](const QString& icon, const QString& text, const QKeySequence& key,
                            const std::function<void()>& command) {
        return addActionButton(*bar_, icon, text, key, command)->defaultAction();
    };
    needSelection_ += add("arrow-counterclockwise", tr("Turn a quarter"), Qt::CTRL | Qt::Key_R, [this] {
        draft_.edit(tr("Turn"), [this](Building& building, Selected& selected) {
            movePoints(
                selected, draft_.storey(),
                [centre = boundsOf(selected, building).centre()](Point point) {
                    return turnedAbout(centre, 90, point);
                },
                building);
        });
    });
    needSelection_ += add("scissors", tr("Cut"), QKeySequence::Cut, [this] {
        draft_.edit(tr("Cut"), [taken = copy()](Building& building, Selected& selected) {
            removeParts(taken, building);
            selected.clear();
        });
    });
    needSelection_ += add("files", tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    add("clipboard", tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    needSelection_ += add("trash", tr("Delete"), QKeySequence::Delete, [this] {
        draft_.edit(tr("Delete"), [](Building& building, Selected& selected) {
            removeParts(selected, building);
            selected.clear();
        });
    });
    bar_->addAction(tr("Select all"), QKeySequence::SelectAll, this, [this] {
        Selected all;
        for (std::size_t index = 0; index < draft_.building().parts.size(); ++index) {
            if (draft_.building().parts[index].storey == draft_.storey()) {
                all.insert(index);
            }
        }
        draft_.select(all);
    });
}

Selected BuildingPage::copy() {
    Selected taken;
    copied_.clear();
    for (const std::size_t index : draft_.selected()) {
        const Part& one = draft_.building().parts[index];
        if (!one.isAnchor()) {
            copied_.push_back(one);
            taken.insert(index);
        }
    }
    return taken;
}

/// The copies land where they came from if that is free, and otherwise beside it.
void BuildingPage::paste() {
    const Bounds bounds = Building{copied_}.bounds();
    const bool isTaken =
        !copied_.empty() && std::ranges::any_of(draft_.building().parts, [this](const Part& one) {
            return one.storey == draft_.storey() && one.points == copied_.front().points;
        });
    const Point aside{isTaken ? std::max<Metres>(bounds.high.x - bounds.low.x, 1) : 0, 0};
    for (Part& copy : copied_) {
        std::ranges::for_each(copy.points, [&](Point& point) { point = point + aside; });
        copy.storey = draft_.storey();
    }
    draft_.edit(tr("Paste"),
                [this](Building& building, Selected& selected) { selected = addCopies(copied_, building); });
}

void BuildingPage::addMenu() {
    auto* button = new QToolButton;
    auto* menu = new QMenu(button);
    menu->addAction(tr("Start again from today's floor"), this, [this] { take(draft_.floorInUse()); })
        ->setObjectName("startFromToday");
    menu->addAction(tr("Start from nothing"), this, [this] { take({}); })->setObjectName("startEmpty");
    QAction* codes = menu->addAction(tr("Read the location codes another way…"), this, [this] {
        (new FloorChoiceDialog(document_, document_.scenario(), {}, window()))->open();
    });
    codes->setObjectName("readCodes");
    connect(menu, &QMenu::aboutToShow, this,
            [this, codes] { codes->setEnabled(isFloorInferred(document_.scenario())); });
    menu->addAction(tr("Remove the drawing"), this, [this] {
        draft_.edit(tr("Remove the drawing"), [this](Building& building, Selected&) {
            building.storeys[draft_.storey()].backdrop.reset();
        });
    });
    menu->addAction(tr("Remove the top storey"), this, [this] {
        draft_.edit(tr("Remove the top storey"), [](Building& building, Selected& selected) {
            if (building.storeys.size() > 1) {
                removeTopStorey(building);
                selected.clear();
            }
        });
    });
    menu->addAction(tr("Save as a layout file…"), this, [this] {
        askAndSave(*this, tr("Save the building"), tr("building.json"), {tr("Layout (*.json)")},
                   [this](const QString& path) { writeBuilding(draft_.building(), path); });
    });
    button->setText(tr("More"));
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, menu,
            [button, menu] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    bar_->layout()->addWidget(button);
}

QWidget* BuildingPage::makeSideCard() {
    auto* form = new QScrollArea;
    form->setAccessibleName(tr("Measures"));
    form->setFrameShape(QFrame::NoFrame);
    form->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    form->setWidgetResizable(true);
    form->setWidget(new PartForm(draft_));
    form->widget()->setAutoFillBackground(false);
    form->viewport()->setAutoFillBackground(false);
    auto* survey = new SurveyPanel(draft_);
    connect(survey, &SurveyPanel::faultChosen, this, [this](StoreyPoint place) {
        draft_.setStorey(place.storey);
        canvas_->reveal(place.point);
    });
    QWidget* card = cardOf({form, survey, advice_}, 0);
    card->setFixedWidth(
        std::max(36 * fontMetrics().horizontalAdvance(u'0'), advice_->minimumSizeHint().width() + 24));
    return card;
}

void BuildingPage::followDraft() {
    const Building& building = draft_.building();
    storeys_->clear();
    for (int storey = 0; storey < std::ssize(building.storeys); ++storey) {
        storeys_->addItem(toQt(building.storeyName(storey)));
    }
    storeys_->setCurrentIndex(draft_.storey());
    layers_->setVisible(canvas_->picture() && canvas_->picture()->layers().size() > 1);
    std::ranges::for_each(backdropTools_, [&](QAction* tool) {
        tool->setEnabled(building.storeys[draft_.storey()].backdrop.has_value());
    });
    std::ranges::for_each(needSelection_,
                          [this](QAction* action) { action->setEnabled(!draft_.selected().empty()); });
}

void BuildingPage::take(const Building& building) {
    draft_.edit(tr("Start again"), [&](Building& edited, Selected& selected) {
        edited = building;
        selected.clear();
    });
    canvas_->fit();
}

void BuildingPage::chooseDrawing() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Lay a drawing under the building"), {},
                                                      tr("Drawings (*.png *.jpg *.jpeg *.svg *.pdf *.dxf)"));
    if (!path.isEmpty()) {
        layDrawingUnder(path);
    }
}

void BuildingPage::layDrawingUnder(const QString& path) {
    draft_.edit(tr("Lay a drawing under"), [&](Building& building, Selected& selected) {
        building.storeys[draft_.storey()].backdrop = BackdropPicture::backdropFrom(path, draft_.area());
        selected.clear();
    });
    doubt_->say(canvas_->picture() ? canvas_->picture()->doubt() : QString());
    canvas_->fit();
}

} // namespace reslot::ui
