import { ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsIn, IsInt, IsOptional, IsString, Max, Min } from 'class-validator';

const SORTS = ['id', 'name', 'born', 'died'].flatMap((field) => [field, `-${field}`]);

export class ListQueryDto {
  @ApiPropertyOptional({ description: 'A part of the name, in any case, with or without accents.' })
  @IsOptional()
  @IsString({ message: 'Search for one name at a time.' })
  name?: string;

  @ApiPropertyOptional({ enum: SORTS, default: 'id' })
  @IsIn(SORTS)
  sort: string = 'id';

  @ApiPropertyOptional({ default: 50, maximum: 1000 })
  @Type(() => Number)
  @IsInt()
  @Min(0)
  @Max(1000)
  limit: number = 50;

  @ApiPropertyOptional({ default: 0 })
  @Type(() => Number)
  @IsInt()
  @Min(0)
  @Max(Number.MAX_SAFE_INTEGER)
  offset: number = 0;
}
