"""All of a file's questions in one error. An answer is tried before it is named, to see what it brings up."""

from collections.abc import Callable
from dataclasses import replace

from .options import Options, spelled
from .parsed import Parsed
from .questions import Answer, InputError, NoTableError, Question

_MOST_TRIALS = 12
_MOST_QUESTIONS = 20
_SHAPING = {"rows", "header", "sheet", "hidden"}  # later questions depend on these answers

Outcome = dict[str, InputError]  # by their texts


def read_or_ask(read: Callable[[Options], list[Parsed]], options: Options) -> list[Parsed]:
    trials: dict[str, Outcome] = {}

    def outcome_of(answer: Answer) -> Outcome:
        """Once the trials are spent, an answer is taken to work."""
        if repr(answer) not in trials and len(trials) < _MOST_TRIALS:
            trials[repr(answer)] = _attempt(read, replace(options, **_merged(vars(options), answer)))[1]
        return trials.get(repr(answer), {})

    found, pending = _attempt(read, options)
    if not pending:
        return found
    asked: dict[str, str] = {}
    given: Answer = {}
    while new := [text for text in pending if text not in asked][: _MOST_QUESTIONS - len(asked)]:
        shaping = {name: given[name] for name in given if name in _SHAPING}
        condition = f"With {spelled(shaping).partition(' (Python')[0]}: " if shaping else ""
        for text in new:
            answers = getattr(pending[text], "answers", [])
            answers = [answer for answer in answers if not _overrules(answer, vars(options) | given)]
            if len(new) == 1:  # it may have stopped the reading
                outcomes = [outcome_of(_merged(given, answer)) for answer in answers]
                answers = _working(text, answers, outcomes)
            advice = f" Give {', or '.join(map(spelled, answers))}." if answers else ""
            asked[text] = f"{condition}{text}{advice}"
            given = _merged(given, answers[0]) if answers else given
        pending = outcome_of(given) if given else {}
    first, *others = asked.values()
    more = " or more" if len(asked) == _MOST_QUESTIONS else ""
    listed = [f"{len(asked)}{more} things need an answer. Options can be given together.", first, *others]
    raise InputError("\n- ".join(listed) if others else first)


def _attempt(read: Callable[[Options], list[Parsed]], options: Options) -> tuple[list[Parsed], Outcome]:
    try:
        found = read(options)
    except InputError as error:
        return [], {str(error): error.with_traceback(None)}
    return found, {str(question): question for each in found for question in each.questions}


def _working(text: str, answers: list[Answer], outcomes: list[Outcome]) -> list[Answer]:
    """Those that settle the question. One that ends in a fault is dropped, unless all do."""
    pairs = [pair for pair in zip(answers, outcomes, strict=True) if text not in pair[1]]
    pairs = [pair for pair in pairs if not any(isinstance(each, NoTableError) for each in pair[1].values())]
    sound = [pair for pair in pairs if all(isinstance(each, Question) for each in pair[1].values())]
    if any("rows" in answer for answer in answers):  # the faulty way round may be the right one
        return [answer for answer, _ in sorted(pairs, key=lambda pair: len(pair[1]))]
    return [answer for answer, _ in sound or pairs]


def _overrules(answer: Answer, given: Answer) -> bool:
    return any(given[name] not in (None, answer[name]) for name in answer.keys() - {"ignore", "closed"})


def _merged(given: Answer, answer: Answer) -> Answer:
    lists = {name: [*(given.get(name) or ()), *answer[name]] for name in answer.keys() & {"ignore", "closed"}}
    return given | answer | lists
