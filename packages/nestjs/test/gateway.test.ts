import { FuzzyDate } from '@fuzzy-date/core';
import { Catch, UseFilters, UsePipes } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { io } from 'socket.io-client';
import { expect, it, onTestFinished } from 'vitest';
import { FuzzyDateModule, ParseFuzzyDatePipe } from '../src/index.js';
import { moduleOf, serve } from './harness.js';

@Catch()
class OwnFilter {
  catch(_, host) {
    host.switchToWs().getClient().emit('exception', { code: 'own' });
  }
}

const reply = (data) => ({ event: 'reply', data });

@WebSocketGateway()
class Dates {
  @SubscribeMessage('class') byClass(@MessageBody('on', ParseFuzzyDatePipe) on: FuzzyDate) {
    return reply(on);
  }
  @SubscribeMessage('new') byInstance(@MessageBody('on', new ParseFuzzyDatePipe()) on: FuzzyDate) {
    return reply(on);
  }
  @SubscribeMessage('fault') fault(@MessageBody('on') on) {
    return reply(FuzzyDate.from(on));
  }
}

@WebSocketGateway()
@UseFilters(OwnFilter)
@UsePipes(ParseFuzzyDatePipe)
class Filtered {
  @SubscribeMessage('filtered') get(@MessageBody('on') on: FuzzyDate) {
    return reply(on);
  }
}

it("sends a refusal as the event exception, unless the gateway's own filter catches it", async () => {
  const feature = moduleOf({
    imports: [FuzzyDateModule.forFeature({ notFuture: true })],
    providers: [Dates, Filtered],
  });
  // Nest gives a gateway no global filter.
  const providers = [{ provide: APP_FILTER, useClass: OwnFilter }];
  const { origin } = await serve('express', { imports: [feature], providers }, (app) =>
    app.useWebSocketAdapter(new IoAdapter(app)),
  );
  const socket = io(origin, { transports: ['websocket'] });
  onTestFinished(() => void socket.close());
  const send = (event, on) =>
    new Promise((resolve) => {
      socket.offAny().onAny((name, data) => resolve({ [name]: data }));
      socket.emit(event, { on });
    });

  for (const event of ['class', 'new']) {
    expect(await send(event, { y: 1980, m: 4 })).toEqual({ reply: '1980-04' });
    expect(await send(event, '2999')).toMatchObject({
      exception: { status: 'error', statusCode: 400, field: 'on', code: 'in_future' },
    });
  }
  expect((await send('fault', 'secret')).exception.message).toBe('Internal server error');
  expect(await send('filtered', '2999')).toEqual({ exception: { code: 'own' } });
});
