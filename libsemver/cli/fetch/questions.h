#ifndef FETCH_QUESTIONS_H
#define FETCH_QUESTIONS_H

#include "gate/ledger.h"

/* Prints the answer. False if there is no such question, or the ledger lacks what it needs. */
bool answer_fetch_question(const char *question, struct ledger *ledger);

#endif
