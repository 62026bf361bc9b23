"""The text of the lessons in page/lessons.json.

Words in `backticks` are quoted from the handheld's display, and the names of its menus and keys
stay in English too.
"""

SENTENCES = {
    "measure_title": "Measure thirty fish",
    "measure_intro": (
        "A basket of lizardfish, made up for practice. All that follows starts from lengths."
    ),
    "measure_do_1": "Its tail is past 17 cm, and short of 18.",
    "measure_do_2": "Type each one’s whole centimetres, then #. Watch the histogram grow.",
    "measure_see_2": (
        "That makes `30`. The catch climbs steeply to a peak, and then falls away slowly."
    ),
    "measure_question": (
        "The sea holds more small fish than large ones. So why does the histogram rise before it "
        "falls? Think, then open the calculator’s own."
    ),
    "measure_answer": (
        "Small fish slip through the mesh, so the rising side describes the net. The falling side"
        " describes the stock: the faster fish die, the fewer grow large, and the steeper it "
        "falls. Thirty fish only hint at it. A verdict needs hundreds."
    ),
    "verdict_title": "Is this stock fished too hard?",
    "verdict_intro": (
        "A thousand fish from a simulated stock, whose truth we know. Its K, M and maturity are "
        "keyed in. Its L∞, the length that old fish grow to, is 40 cm."
    ),
    "verdict_do_1": "Open Status, and type L∞.",
    "verdict_see_1": (
        "A `75%% chance` that it is `fished too hard`. The stock keeps about `16%%` of the "
        "spawning that it would have unfished: its SPR. The limit is 30%%."
    ),
    "verdict_do_2": "See why. The Verdict tab draws it too.",
    "verdict_see_2": (
        "The fish could grow to 40 cm, yet few pass 24. Most are caught before they spawn, at 22."
    ),
    "verdict_do_3": "Suppose that you had guessed L∞, at 34 cm.",
    "verdict_see_3": (
        "The chance falls to `71%%`. The same fish give an SPR of `19%%`, from an L∞ only 15%% "
        "too small."
    ),
    "verdict_question": (
        "A book gives 28 cm, for a related species. Could that turn the verdict round? Guess first."
    ),
    "verdict_answer": (
        "Yes: the chance is now `49%%`, and SPR `31%%`, yet the truth is 7%%. If fish stop "
        "growing at 28 cm, no large ones are missing. Too small an L∞ hides overfishing."
    ),
    "growth_title": "Growth from monthly samples",
    "growth_intro": (
        "Twelve monthly samples of a simulated stock. Under Verdict, see a peak climb from month "
        "to month: one year’s brood, growing."
    ),
    "growth_do_1": "Open Methods, then Growth by ELEFAN.",
    "growth_see_1": (
        "It has `12` samples. It will try many curves, and score each by the peaks that it passes"
        " through."
    ),
    "growth_do_2": "Scan K, the rate of growth.",
    "growth_see_2": "The best has L∞ `28.4` cm and K `0.64` a year. The truth is 28 and 0.8.",
    "growth_do_3": "See the score of each K.",
    "growth_see_3": (
        "One hill stands out. A rival as high, at another K, would mean that these samples cannot"
        " tell which is right."
    ),
    "growth_do_4": "Keep that curve for the stock.",
    "growth_see_4": "Under Verdict, it now runs through the peaks.",
    "growth_do_5": "Now give the stock a wrong L∞, 33 cm.",
    "growth_see_5": "The curves now lead on to lengths that no fish reaches.",
    "growth_question": "Hold L∞ at 33, and scan again. Will the peaks show that it is wrong?",
    "growth_answer": (
        "No: with a smaller K, `0.53`, the curve runs through the same peaks, and may even score "
        "better. Peaks alone cannot fix L∞: the largest fish must."
    ),
    "newton_title": "Table 1 and its Newton steps",
    "newton_intro": (
        "Sommani (1987) counted 6097 male lizardfish in 2 cm classes. They are keyed in for you. "
        "How hard is each length fished?"
    ),
    "newton_do_1": "Open Results, then the cohort table.",
    "newton_see_1": "At 10–12 cm F is only `0.0428` a month, and `8949.5` fish reach that length.",
    "newton_do_2": "Go up, round to the last class.",
    "newton_see_2": "The solution starts here, from a guessed terminal F of `0.5000`.",
    "newton_do_3": "Go up to the class below it.",
    "newton_see_3": (
        "It has F `0.4659`. No formula gives that directly: F is on both sides of the catch "
        "equation."
    ),
    "newton_do_4": "Open Step by step.",
    "newton_see_4": "Pope’s approximation makes the first guess, `0.472644`.",
    "newton_do_5": "Take one Newton step.",
    "newton_see_5": "It gives `0.465977`, a change of `-0.006667`.",
    "newton_do_6": "Take a second.",
    "newton_see_6": "It gives `0.465929`, a change of `-0.000049`.",
    "newton_question": (
        "Will the third step change F by about a hundredth of that, or by far less? Guess first."
    ),
    "newton_answer": (
        "By far less: `-2.6e-09`. Each Newton step about doubles the number of correct digits, "
        "which is why a pocket calculator is enough."
    ),
    "guesses_title": "The terminal F matters little, M a lot",
    "guesses_intro": (
        "The lizardfish table rests on two guesses: F in the last class, and natural mortality, "
        "M. Double each in turn."
    ),
    "guesses_do_1": "Open Vary terminal F, and go on to twice the guess.",
    "guesses_see_1": "With a terminal F of `1.0000`, F of the smallest fish moves by `+0%%`.",
    "guesses_do_2": "Go round to the largest fish.",
    "guesses_see_2": "Even next to the last class, at `28-30` cm, it moves by only `+6%%`.",
    "guesses_do_3": "Now open Vary M, and double M.",
    "guesses_see_3": "With M at `0.2358`, F of the smallest fish moves by `-35%%`.",
    "guesses_do_4": "Make that M the stock’s own.",
    "guesses_see_4": "Under Verdict, the whole F curve has sunk.",
    "guesses_question": (
        "With M doubled, did more fish reach 10 cm than the first 8949.5, or fewer? Why does this"
        " error grow toward the small fish, while the other fades?"
    ),
    "guesses_answer": (
        "More: `14221.0`. Going backward, each class adds its real catch, which swamps the few "
        "fish guessed in the last class. But each class also adds natural deaths that nobody "
        "counted, so an error in M builds up."
    ),
    "catch_curve_title": "A catch curve, and the selection it implies",
    "catch_curve_intro": (
        "Pauly (1980) gives 3816 goatfish from Manila Bay, with L∞ 23.1 cm, K 0.59 a year, and "
        "water at 28 °C. They are keyed in for you."
    ),
    "catch_curve_do_1": "Open Methods, Mortality, the catch curve, and accept L∞ and K.",
    "catch_curve_see_1": "The falling limb, `13.5-19.5` cm, gives Z `4.1950` a year.",
    "catch_curve_do_2": "See the points.",
    "catch_curve_see_2": (
        "The smallest fish are `left out`: they are scarce in the catch, not in the sea."
    ),
    "catch_curve_do_3": "Take that Z. Then find M from L∞, K and the temperature.",
    "catch_curve_see_3": "M is `1.3603` a year.",
    "catch_curve_do_4": "Keep M, go to Selection, and accept each value offered.",
    "catch_curve_see_4": "Half the fish are caught at L50, `12.464` cm.",
    "catch_curve_question": (
        "The sample has 416 fish at 10.5 cm and 613 at 13.5 cm, where every fish in the net’s "
        "path is caught. What share does the net keep at 10.5 cm?"
    ),
    "catch_curve_answer": (
        "Only `0.1242`, not 416 in 613. Many more fish are alive at 10.5 cm than at 13.5 cm, so "
        "those 416 are about one in eight."
    ),
    "hauls_title": "Why five hauls are not a sample",
    "hauls_intro": (
        "A simulated stock was sampled twice, with 1000 fish each time. Its fish swim with others"
        " of their own size, as real ones do."
    ),
    "hauls_do_1": "Open Status for the first survey.",
    "hauls_see_1": "It has `5 hauls, 1000 fish`, and its SPR could be anywhere in `(1-56%%)`.",
    "hauls_do_2": "Read on, to see what those fish are worth.",
    "hauls_see_2": (
        "They are `worth about 9` fish picked at random. The fish of one haul are alike, so the "
        "200th tells little that the first did not."
    ),
    "hauls_do_3": "Switch to the second survey, and open its Status.",
    "hauls_see_3": (
        "It has `50 hauls, 1000 fish`, and the range narrows to `(2-45%%)`. The doubt that is "
        "left is mostly in M and L∞."
    ),
    "hauls_question": (
        "The same number of fish were measured, but only 20 from each haul. What are they worth "
        "now? Guess first."
    ),
    "hauls_answer": (
        "They are `worth about 93`. It is the hauls that count, far more than the fish. Measure a"
        " few fish from each of many trips, through the year."
    ),
}
